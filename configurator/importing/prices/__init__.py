"""Price lists, as sales keep them in a spreadsheet."""

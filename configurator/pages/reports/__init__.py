"""The life report's page, and the forms and links that other pages share with it."""

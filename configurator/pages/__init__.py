"""The public pages: their forms, links and views."""

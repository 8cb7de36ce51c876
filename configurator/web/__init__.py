"""What all pages share: form entries, htmx replies, templates and error pages."""

"""What Django's mail lacks: modern domain names, any password, and whose fault a refusal is."""

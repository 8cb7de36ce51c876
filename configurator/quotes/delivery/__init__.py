"""Mail and webhooks: queued with the change that causes them, and tried until they go."""

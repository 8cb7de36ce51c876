"""Django's PostgreSQL backend, made to fail at once in an outage and to resume at once after it."""

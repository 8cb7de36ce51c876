"""Makes sales logins."""

import secrets

from django.contrib.auth.models import User
from django.db import transaction

from configurator.quotes.access import join_sales


@transaction.atomic
def create_login(username: str, email: str = "") -> str:
    """Returns a new password, also for an existing login. Raises ValidationError."""
    username = User.normalize_username(username)
    user = User.objects.filter(username=username).first() or User(username=username)
    password = secrets.token_urlsafe(15)
    user.email, user.is_active = email or user.email, True
    user.set_password(password)
    user.full_clean()
    user.save()
    join_sales(user)
    return password

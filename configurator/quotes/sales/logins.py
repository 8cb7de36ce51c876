"""Makes, disables and enables sales logins."""

import secrets

from django.contrib.auth import SESSION_KEY
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.db import transaction
from django.utils import timezone

from calculations.text import Text
from configurator.quotes.access import join_sales
from configurator.quotes.models import ApiToken
from configurator.quotes.refusals import Refused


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


def obstacle(actor: User, login: User) -> Text | None:
    """Why `actor` may neither disable nor enable it. So one login, and one admin, always stay."""
    if actor.pk == login.pk:
        return Text("You cannot disable your own login. Ask a colleague.")
    if (login.is_superuser or login.is_staff) and not actor.is_superuser:
        return Text("Only an administrator can change an administrator's login.")
    return None


def set_enabled(actor_id: int, login_id: int, is_enabled: bool) -> None:
    """Raises Refused. Both are locked, or two colleagues could disable each other at once."""
    with transaction.atomic():
        both = User.objects.select_for_update().filter(pk__in=(actor_id, login_id)).order_by("pk")
        users = {user.pk: user for user in both}
        actor, login = users[actor_id], users[login_id]
        if not actor.is_active:
            raise Refused("login-disabled", Text("Your own login has just been disabled."))
        if message := obstacle(actor, login):
            raise Refused("login-protected", message)
        login.is_active = is_enabled
        login.save(update_fields=["is_active"])
    if not is_enabled:
        shut_out(login)


def shut_out(user: User) -> None:
    """Ends its sessions and tokens for good, or enabling the login would revive them."""
    ApiToken.objects.filter(user=user, revoked_at=None).update(revoked_at=timezone.now())
    sessions = Session.objects.filter(expire_date__gt=timezone.now()).iterator()
    own = [each.pk for each in sessions if each.get_decoded().get(SESSION_KEY) == str(user.pk)]
    Session.objects.filter(pk__in=own).delete()

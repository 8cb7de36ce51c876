"""Who is who: sales logins and API tokens."""

import secrets

from django.contrib.auth.models import AbstractBaseUser, AnonymousUser, Group, User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from calculations.text import Text
from configurator.quotes.models import ApiToken
from configurator.security.tokens import token_digest
from configurator.web.voice import say

SALES_GROUP = "Sales"
TOKEN_PREFIX = "rw_"  # noqa: S105 (it marks a token, so that logs can hide one)


def sales_logins() -> QuerySet[User]:
    """Disabled ones too."""
    in_sales = Q(groups__name=SALES_GROUP) | Q(is_superuser=True)
    return User.objects.filter(in_sales).distinct().order_by("username")


def sales_users() -> QuerySet[User]:
    return sales_logins().filter(is_active=True)


def is_sales(user: AbstractBaseUser | AnonymousUser) -> bool:
    return user.is_authenticated and sales_users().filter(pk=user.pk).exists()


def actor_of(user: AbstractBaseUser | AnonymousUser) -> str:
    """For the history of a customer's page, where empty stands for the customer."""
    return user.get_username() if is_sales(user) else ""


def join_sales(user: User) -> None:
    user.groups.add(Group.objects.get_or_create(name=SALES_GROUP)[0])


@transaction.atomic
def create_token(username: str, role: str, by: str = "", form_key: str | None = None) -> str:
    """Creates the user if need be. Raises ValidationError for a name that no user may have."""
    username = User._meta.get_field("username").clean(User.normalize_username(username), None)
    user = User.objects.filter(username=username).first()
    if user and not user.is_active:
        raise ValidationError(say(Text("This user is deactivated, so a token would not work.")))
    if user is None:
        user = User(username=username)
        user.set_unusable_password()
        user.full_clean()
        user.save()
    token = TOKEN_PREFIX + secrets.token_urlsafe(32)
    ApiToken.objects.create(
        user=user,
        role=role,
        digest=token_digest(token),
        hint=token[-4:],
        created_by=by,
        form_key=form_key,
    )
    return token


def valid_tokens() -> QuerySet[ApiToken]:
    return ApiToken.objects.filter(revoked_at=None, user__is_active=True)


def find_token(token: str) -> ApiToken | None:
    return valid_tokens().select_related("user").filter(digest=token_digest(token)).first()


def revoke_token(token_id: int) -> None:
    ApiToken.objects.filter(pk=token_id, revoked_at=None).update(revoked_at=timezone.now())

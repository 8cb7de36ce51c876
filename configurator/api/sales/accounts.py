"""An API user's standing discount."""

from django.contrib.auth.models import User
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from calculations.notices import error
from calculations.text import Text
from configurator.api.fields import Exact, Strict, validated
from configurator.api.problems import Refusal
from configurator.api.quotes.views import actor_of
from configurator.api.sales.guard import SalesView
from configurator.api.schema import Shape, problems, words
from configurator.quotes.accounts import set_discount, standing_discount
from configurator.quotes.contact import printable
from configurator.quotes.site.rules import PERCENT


class AccountInput(Strict):
    discount_percent = Exact(PERCENT.high, PERCENT.places, required=True, help_text="0 for none.")


class AccountShape(Shape):
    username = words()
    discount_percent = words("A decimal string.")


def _user(username: str) -> User:
    if user := User.objects.filter(username=printable(username)).first():
        return user
    message = Text("No user has this name. Create a token for the name first.")
    raise Refusal([error("not-found", "username", message)], 404)


def _reply(user: User) -> Response:
    percent = standing_discount(user.pk)
    return Response({"username": user.username, "discount_percent": f"{percent:f}"})


class AccountDetail(SalesView):
    @extend_schema(
        summary="A user's standing discount",
        responses={200: AccountShape, **problems(401, 403, 404)},
    )
    def get(self, request: Request, username: str) -> Response:
        return _reply(_user(username))

    @extend_schema(
        summary="Set a user's standing discount",
        description="It becomes the `discount_percent` of each product in the user's new quotes. "
        "It is kept in the record of the user's customer, which is made if there is none.",
        request=AccountInput,
        responses={200: AccountShape, **problems(400, 401, 403, 404, 415)},
    )
    def put(self, request: Request, username: str) -> Response:
        user = _user(username)
        set_discount(user, validated(AccountInput, request)["discount_percent"], actor_of(request))
        return _reply(user)

"""Bearer tokens."""

from django.contrib.auth.models import User
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.openapi import AutoSchema
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed, NotAuthenticated
from rest_framework.request import Request

from calculations.text import Text
from configurator.quotes.access import find_token
from configurator.quotes.models import ApiToken
from configurator.web.voice import say


class BearerToken(BaseAuthentication):
    """Refuses every request that has no valid token. A login's cookie is never enough."""

    def authenticate(self, request: Request) -> tuple[User, ApiToken]:
        scheme, _, typed = request.headers.get("Authorization", "").strip().partition(" ")
        if scheme.lower() != "bearer" or not typed:
            message = Text("Send a token in the header “Authorization: Bearer TOKEN”.")
            raise NotAuthenticated(say(message), "token-missing")
        token = find_token(typed.strip())
        if token is None:
            message = Text("This token is unknown or revoked. Ask for a new one.")
            raise AuthenticationFailed(say(message), "token-invalid")
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return 'Bearer realm="Railwright"'


def token_of(request: Request) -> ApiToken:
    assert isinstance(request.auth, ApiToken)
    return request.auth


class BearerTokenSchema(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = BearerToken
    name = "bearerToken"

    def get_security_definition(self, auto_schema: AutoSchema) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer", "description": "From `railwright create_token`"}

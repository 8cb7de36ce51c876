"""The content security policy's header."""

from functools import cached_property

from csp.constants import HEADER
from csp.middleware import CSPMiddleware
from csp.utils import build_policy
from django.conf import settings
from django.http import HttpRequest, HttpResponseBase


class PolicyMiddleware(CSPMiddleware):
    """django-csp builds the header anew for each response; ours is the same for all."""

    @cached_property
    def _policy(self) -> str:
        return build_policy()

    def process_request(self, request: HttpRequest) -> None:
        """Nothing is inline, so there is no nonce."""

    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        if response.get("Content-Type") == "application/pdf":
            return response  # Some browsers hold their own PDF viewer to the policy.
        if settings.DEBUG:
            return super().process_response(request, response)  # It spares the debug pages.
        response[HEADER] = self._policy
        return response

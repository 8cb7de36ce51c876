"""Whether webhooks are going, and resuming them."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from calculations.notices import error
from configurator.api.problems import Refusal
from configurator.api.sales.guard import SalesView
from configurator.api.schema import Shape, problems, words
from configurator.quotes.delivery.webhooks import troubles
from configurator.quotes.delivery.webhooks.receiver import State, standing
from configurator.quotes.refusals import Refused


class WebhooksShape(Shape):
    state = serializers.ChoiceField([state.value for state in State])
    paused_at = serializers.DateTimeField(allow_null=True, help_text="When 410 was answered.")
    held_until = serializers.DateTimeField(allow_null=True, help_text="From Retry-After.")
    waiting = serializers.IntegerField(help_text="How many have yet to go.")
    last_error = words("Of the failing webhook that is next to be tried.")


def _reply() -> Response:
    state, moment = standing()
    return Response(
        {
            "state": state.value,
            "paused_at": moment if state is State.PAUSED else None,
            "held_until": moment if state is State.HELD else None,
            "waiting": troubles.waiting().count(),
            "last_error": troubles.next_error(),
        }
    )


class WebhookState(SalesView):
    @extend_schema(
        summary="Whether webhooks are going",
        operation_id="webhooks_state",
        responses={200: WebhooksShape, **problems(401, 403)},
    )
    def get(self, request: Request) -> Response:
        return _reply()


class ResumeWebhooks(SalesView):
    @extend_schema(
        summary="Resume the webhooks",
        description="Ends a pause or a hold, and tries the failing webhooks again at once.",
        request=None,
        responses={200: WebhooksShape, **problems(401, 403, 409)},
    )
    def post(self, request: Request) -> Response:
        try:
            troubles.resume()
        except Refused as refused:
            raise Refusal([error(refused.rule, "", refused.message)], 409) from None
        return _reply()

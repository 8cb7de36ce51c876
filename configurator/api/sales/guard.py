"""Refuses a customer's token before anything else is read."""

from rest_framework.request import Request

from calculations.notices import error
from calculations.text import Text
from configurator.api.problems import Refusal
from configurator.api.quotes.views import QuoteView, is_sales_token


class SalesView(QuoteView):
    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        if not is_sales_token(request):
            message = Text("Only a sales token may do this. Ask for one.")
            raise Refusal([error("sales-only", "Authorization", message)], 403)

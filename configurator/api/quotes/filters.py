"""The filters of the list of quotes."""

import re
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request

from calculations.text import Text
from configurator.api.fields import Choice, Strict, Words, fault
from configurator.quotes.models import Revision, Status
from configurator.quotes.models.quotes import today

FILTERS = ("status", "number", "updated_since")


class Moment(serializers.DateTimeField):
    def to_internal_value(self, value: Any) -> datetime:
        # A plus sign that was not escaped arrives as a space.
        typed = re.sub(r"(?<=:[0-9]{2})(\.[0-9]+)? (?=[0-9]{2}(:?[0-9]{2})?$)", r"\1+", value)
        with suppress(ValueError, OverflowError):
            moment = datetime.fromisoformat(typed.upper())
            return moment.replace(tzinfo=moment.tzinfo or UTC).astimezone(UTC)
        message = Text("Give a time in ISO 8601, like 2027-01-31T08:00:00Z.")
        raise ValidationError(fault("wrong-type", message))


class QuoteFilter(Strict):
    status = Choice(Status.values)
    number = Words(required=False, max_length=20)
    updated_since = Moment(
        required=False, help_text="Those with `updated_at` at or after it. Without a zone, UTC."
    )


def filtered(latest: QuerySet[Revision], request: Request) -> QuerySet[Revision]:
    query = QuoteFilter()
    if twice := [name for name in FILTERS if len(request.GET.getlist(name)) > 1]:
        raise ValidationError({twice[0]: fault("option-conflict", Text("Give this filter once."))})
    given = {name: value for name, value in request.GET.dict().items() if name in FILTERS and value}
    wanted = query.run_validation(given)
    if number := wanted.get("number"):
        latest = latest.filter(quote__number=number.upper())
    if since := wanted.get("updated_since"):
        latest = latest.filter(quote__updated_at__gte=since)
    offered = latest.filter(quote__stored_status=Status.OFFERED)
    if (status := wanted.get("status")) == Status.EXPIRED:
        return offered.filter(quote__valid_until__lt=today())
    if status == Status.OFFERED:
        return offered.filter(quote__valid_until__gte=today())
    return latest.filter(quote__stored_status=status) if status else latest

"""Gives stored quotes their times of change and answer, from their history."""

from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.models import F, OuterRef, Subquery
from django.db.models.functions import Coalesce
from django.utils import timezone

_ANSWERS = ("Accepted revision {number}.", "Declined revision {number}.")


def fill_times(apps: Apps, _: BaseDatabaseSchemaEditor) -> None:
    quotes, revisions, events = (
        apps.get_model("quotes", name).objects for name in ("Quote", "Revision", "Event")
    )
    last = events.filter(quote=OuterRef("pk")).order_by("-pk").values("at")[:1]
    quotes.update(updated_at=Coalesce(Subquery(last), F("created_at")))
    open_offers = quotes.filter(stored_status="offered", valid_until__gte=timezone.localdate())
    open_offers.update(expiry_due=F("valid_until"))
    answers = events.filter(stored_what__text__in=_ANSWERS)
    for quote_id, at, what in list(answers.values_list("quote", "at", "stored_what")):
        revisions.filter(quote=quote_id, revision=what["values"]["number"]).update(answered_at=at)


class Migration(migrations.Migration):
    dependencies = [("quotes", "0005_going_live")]
    operations = [migrations.RunPython(fill_times, migrations.RunPython.noop)]

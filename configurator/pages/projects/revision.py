"""What the machine's page says of the saved revision that it shows."""

from functools import partial

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse

from configurator.projects import revisions
from configurator.projects.models import SavedRevision


def revision_context(request: HttpRequest, stored: SavedRevision) -> dict[str, object]:
    path = reverse("machine-saved", args=[stored.key])
    return {
        "revision": revisions.label_of(stored),
        "later": revisions.latest_after(stored),
        "rated_otherwise": partial(revisions.rated_otherwise, stored),
        "short_link": request.build_absolute_uri(settings.BASE_URL + path),
    }

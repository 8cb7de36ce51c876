"""Tells a post that comes again, after a double click or a lost reply, from a new one."""

import hashlib
import json
import secrets

from django.http import HttpRequest

from configurator.web.unsent import unsent_entries


def once_for(request: HttpRequest) -> str:
    """For the hidden field `once`. It is new each time, unless the form comes back unsent."""
    return unsent_entries(request).get("once") or secrets.token_urlsafe(16)


def form_key(request: HttpRequest, *entries: object) -> str:
    """The entries count too, as someone may go back, change them and send the form again."""
    sent = [request.user.pk, request.POST.get("once", ""), *entries]
    return hashlib.sha256(json.dumps(sent).encode()).hexdigest()

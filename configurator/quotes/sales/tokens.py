"""API tokens: create, list and revoke; and their users' standing discounts."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.db.models import F
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from calculations.text import Text
from configurator.quotes.access import create_token, revoke_token
from configurator.quotes.accounts import set_discount
from configurator.quotes.customer_records import token_holders
from configurator.quotes.models import Account, ApiToken, Role
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.once import form_key
from configurator.quotes.sales.typed import plain, read_percent, refuse
from configurator.web.entries import Entries
from configurator.web.unsent import posted_from, unsent_entries
from configurator.web.voice import say


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def tokens(request: HttpRequest) -> HttpResponse:
    """A new token is in this one response, and never in the session."""
    if request.method != "POST":
        return _show(request, _as_typed(unsent_entries(request)))
    entries = Entries(request.POST)
    created = _create(request, entries)
    return _show(request, Entries({}) if created else entries, created)


def _as_typed(unsent: QueryDict) -> Entries:
    entries = Entries(unsent)
    entries.kept |= entries.typed
    read_percent(entries, "discount_percent")
    return entries


def _show(request: HttpRequest, entries: Entries, created: str = "") -> HttpResponse:
    listed = ApiToken.objects.order_by(F("revoked_at").desc(nulls_first=True), "-pk")
    context = {
        "entries": entries,
        "typing": False,
        "created": created,
        "tokens": listed.select_related("user"),
        "holders": [(name, name) for name in token_holders().values_list("username", flat=True)],
        "discounts": Account.objects.select_related("user", "customer"),
    }
    return render(request, "sales/tokens.html", context, status=422 if entries.faults else 200)


@posted_from("sales-tokens")
@sales_required
@require_POST
def discount(request: HttpRequest) -> HttpResponse:
    entries = Entries(request.POST)
    user = token_holders().filter(username=plain(entries.text("account"))).first()
    percent = read_percent(entries, "discount_percent")
    if user is None:
        refuse(entries, "account", Text("Choose one from the list."))
    if percent is None:
        refuse(entries, "discount_percent", Text("Enter a discount, or 0 for none."))
    if user is None or percent is None:
        return _show(request, entries)
    set_discount(user, percent, request.user.get_username())
    messages.success(request, say(Text("The discount is saved. It applies to new quotes.")))
    return redirect("sales-tokens")


def _create(request: HttpRequest, entries: Entries) -> str:
    username = plain(entries.text("username"))
    role = entries.choice("role", Role.values, Role.CUSTOMER.value, Text("Role"))
    if entries.faults:
        return ""
    key = form_key(request, username, role)
    try:
        with transaction.atomic():
            return create_token(username, role, request.user.get_username(), key)
    except IntegrityError:
        message = Text(
            "This form has already made a token, which cannot be shown again. "
            "If you did not copy it, revoke it below and create another."
        )
        refuse(entries, "username", message)
        return ""
    except ValidationError:
        message = Text("Enter a name of up to 150 letters, digits and @ . + - _, without spaces.")
        refuse(entries, "username", message)
        return ""


@posted_from("sales-tokens")
@sales_required
@require_POST
def revoke(request: HttpRequest, token_id: int) -> HttpResponse:
    token = get_object_or_404(ApiToken, pk=token_id)
    revoke_token(token.pk)
    messages.success(request, say(Text("The token {hint} is revoked.", hint=str(token))))
    return redirect("sales-tokens")

"""Sales start a quote themselves, or correct whom one is for."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from django.db import IntegrityError, transaction

from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.quotes import letters
from configurator.quotes.accounts import discount_for
from configurator.quotes.contact import CONTACT_RULES, CUSTOMER_FIELDS
from configurator.quotes.customer_records import NUMBER_RULE, record_numbered
from configurator.quotes.drafting import request_for
from configurator.quotes.editing import QuoteDraft, draft_of, offer_of, term_of
from configurator.quotes.lines import QuoteLine
from configurator.quotes.models import Quote, Revision, Status
from configurator.quotes.models.quotes import new_link_secret
from configurator.quotes.prices.delivery_times import retimed
from configurator.quotes.prices.lists import list_currency
from configurator.quotes.records import changing, fill, follow, record, require_customer
from configurator.quotes.requesting import QuoteRequest, file_under, new_quote, open_quote
from configurator.quotes.site.store import stored_site
from configurator.quotes.site.taxing import usual_tax
from configurator.web.money import decimal_string
from configurator.web.voice import speaking


def contact_of(quote: Quote) -> dict[str, str]:
    customer = {name: getattr(quote, f"customer_{name}") for name in CUSTOMER_FIELDS}
    return customer | {"reference": quote.reference}


def start_quote(
    catalog: Catalog, request: QuoteRequest, model: Quote | None = None, form_key: str | None = None
) -> tuple[Quote, list[str]]:
    """Empty, or with the lines of `model`. Also returns the codes that could not be copied.

    The customer hears nothing until it is issued. The same `form_key` gives the same quote.
    """
    quote, lines, left_out = new_quote(request), list[QuoteLine](), list[str]()
    file_under(quote, record_numbered(request.customer_number))
    revision = Revision(
        quote=quote, currency=list_currency(), catalog_version=catalog.version, is_held=True
    )
    what = Text("Started the quote.")
    if model:
        draft = _to_copy(model)
        revision.currency, revision.made_up_prices = draft.currency, draft.made_up_prices
        left_out = [line.code for line in draft.lines if not _is_orderable(catalog, line)]
        lines = _in_its_language(quote, _without(draft.lines, left_out))
        if _is_same_customer(model, quote):
            site = stored_site()
            if (tax := usual_tax(site, quote)) != usual_tax(site, model):
                draft = draft.taxed(tax)
            quote.draft = replace(draft, lines=tuple(lines)).dump()
        else:
            discount = discount_for(quote)
            lines = [_for_another_customer(n, discount, draft.currency) for n in lines if n.code]
        what = Text("Started the quote as a copy of {number}.", number=model.number)
    fill(revision, lines, None)
    try:
        with transaction.atomic():
            open_quote(quote, revision, request.actor, what, form_key)
    except IntegrityError:
        if not form_key or not (twin := Quote.objects.filter(events__form_key=form_key).first()):
            raise
        return twin, left_out
    return quote, left_out


def _in_its_language(quote: Quote, lines: Sequence[QuoteLine]) -> list[QuoteLine]:
    usual = stored_site().in_language(quote.language).delivery_time
    with speaking(quote.language):
        return [retimed(line, line, usual) for line in lines]


def _is_same_customer(model: Quote, copy: Quote) -> bool:
    is_same_address = model.customer_email.casefold() == copy.customer_email.casefold()
    return is_same_address and model.customer_number == copy.customer_number


def _to_copy(model: Quote) -> QuoteDraft:
    """The offer, with its whole term. Only a quote that has none gives its draft."""
    if model.latest().issued_at:
        return replace(offer_of(model), valid_days=term_of(model))
    return draft_of(model)


def _is_orderable(catalog: Catalog, line: QuoteLine) -> bool:
    return not line.code or replace(request_for(line), is_quoted=False).check(catalog).valid


def _without(lines: Sequence[QuoteLine], codes: Sequence[str]) -> list[QuoteLine]:
    """A kit that loses a line loses its verdict."""
    broken = {line.kit for line in lines if line.code in codes} - {0}
    kept = (line for line in lines if line.code not in codes)
    return [line.with_calculation(None) if line.kit in broken else line for line in kept]


def _for_another_customer(line: QuoteLine, discount: Decimal, currency: str) -> QuoteLine:
    """Notes, loads and discounts were the first customer's."""
    line = replace(line, note="", kit_name="", machine=None).with_calculation(None)
    return line.priced(line.unit_price, discount, currency)


def correct_customer(
    quote_id: int,
    seen_version: int,
    request: QuoteRequest,
    with_new_link: bool,
    order_number: str | None = None,
) -> None:
    """An open offer is mailed again if its address or link changes. No issued figure does."""
    with changing(quote_id, seen_version) as quote:
        require_customer(quote)
        before, language = contact_of(quote), quote.language
        site = stored_site()
        old_tax = usual_tax(site, quote)
        request.customer.put_on(quote)
        quote.reference, quote.language = request.reference, request.language
        changed = [
            CONTACT_RULES[name].label
            for name, words in contact_of(quote).items()
            if words.splitlines() != before[name].splitlines()
        ]
        changed += [Text("Language")] * (language != quote.language)
        if request.customer_number != quote.customer_number:
            file_under(quote, record_numbered(request.customer_number))
            changed.append(NUMBER_RULE.label)
        if quote.draft and (tax := usual_tax(site, quote)) != old_tax:
            quote.draft |= {"tax_percent": decimal_string(tax.percent), "tax_note": tax.note}
            changed.append(Text("The draft's tax"))
        if with_new_link:
            quote.link_secret = new_link_secret()
            changed.append(Text("Link"))
        if with_new_link and quote.customer_email != before["email"]:
            quote.owner = None  # Its token would read the new link.
            quote.customer_record = quote.customer_record if quote.customer_number else None
        latest = quote.latest()
        if latest.status == Status.ACCEPTED and order_number not in (None, latest.order_number):
            latest.order_number = order_number or ""
            latest.save(update_fields=["order_number"])
            changed.append(Text("Their order number"))
        if not changed:
            return
        if with_new_link or quote.customer_email != before["email"]:
            quote.emails.filter(to=before["email"], sent_at=None).update(due_at=None, trouble="")
            if latest.status == Status.OFFERED:
                letters.on_issue(latest)
        follow(quote, latest, latest.lines)
        quote.version += 1
        # Names of fields only, as the history outlives erasing.
        record(quote, request.actor, Text("Corrected: {fields}.", fields=changed))

"""A customer's request becomes a numbered quote, exactly once."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import asdict, astuple, dataclass, replace
from decimal import Decimal

from django.conf import settings
from django.db import IntegrityError, transaction
from django.db.models import F

from calculations.notices import error
from calculations.text import Text, sentences
from catalog.snapshot import Catalog
from configurator.engine.line_request import LineRequest
from configurator.quotes import letters
from configurator.quotes.contact import faults_in
from configurator.quotes.customer_records import (
    UNKNOWN_NUMBER,
    completed,
    record_numbered,
    record_of_user,
    records_with,
)
from configurator.quotes.delivery.webhooks.queueing import announce
from configurator.quotes.drafting import InvalidLines, draft_lines
from configurator.quotes.lines import QuoteLine, topped_up, total_of
from configurator.quotes.models import Counter, CustomerRecord, Quote, Revision, Submission
from configurator.quotes.models.quotes import today
from configurator.quotes.prices.delivery_times import timed
from configurator.quotes.prices.lists import current_prices
from configurator.quotes.records import fill, follow, record
from configurator.quotes.reviewing import reasons_to_review
from configurator.quotes.site.store import stored_site
from configurator.quotes.site.taxing import usual_tax
from configurator.quotes.site.values import Site
from configurator.web.money import decimal_string
from configurator.web.voice import speaking

_HELD = Text("Requested the quote; it waits for sales to review it.")


@dataclass(frozen=True, slots=True)
class Customer:
    name: str
    email: str
    company: str = ""
    phone: str = ""
    address: str = ""
    country: str = ""
    vat_id: str = ""

    def put_on(self, quote: Quote) -> None:
        for name, value in asdict(replace(self, country=self.country.upper())).items():
            setattr(quote, f"customer_{name}", value)


@dataclass(frozen=True, slots=True)
class QuoteRequest:
    """`owner_id` is the API user, if any. `origin` is the site's address, for links in mail.

    `actor` is the sales user who asks on the customer's behalf. Only sales may give a
    `customer_number`, whose record then fills what `customer` leaves empty.
    """

    customer: Customer
    lines: Sequence[LineRequest]
    message: str = ""
    owner_id: int | None = None
    language: str = "en"
    origin: str = ""
    is_demo: bool = False
    reference: str = ""
    actor: str = ""
    customer_number: str = ""

    @property
    def fingerprint(self) -> str:
        lines = [
            (
                n.code or n.text,
                n.quantity,
                n.preload,
                n.arrangement,
                n.pieces_mm,
                n.note,
                n.calculation and n.calculation.path,
                *filter(None, [n.kit_name]),
            )
            for n in self.lines
        ]
        customer = astuple(self.customer)
        # Keys stored without the later fields must still match their requests.
        later = (*customer[4:], self.reference, *filter(None, [self.customer_number]))
        return _digest([customer[:4], lines, self.message, *(later if any(later) else ())])


class KeyReused(Exception):
    """The key came before with another request, which made `revision`."""

    def __init__(self, revision: Revision) -> None:
        super().__init__()
        self.revision = revision


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()


def earlier_submission(owner_id: int | None, key: str) -> Submission | None:
    """Every look at a basket asks, and there seldom is one, so its quote is not joined."""
    return Submission.objects.filter(key=_digest([owner_id, key])).first() if key else None


def request_quote(catalog: Catalog, request: QuoteRequest, key: str = "") -> Revision:
    """Raises InvalidLines or KeyReused, and then stores nothing."""
    earlier = earlier_submission(request.owner_id, key)
    if earlier is None:
        try:
            return _create(catalog, request, key)
        except IntegrityError:
            # A twin of this request has committed first.
            if (earlier := earlier_submission(request.owner_id, key)) is None:
                raise
    if earlier.fingerprint != request.fingerprint:
        raise KeyReused(earlier.revision)
    return earlier.revision


def _create(catalog: Catalog, request: QuoteRequest, key: str) -> Revision:
    prices, site = current_prices(), stored_site().in_language(request.language)
    quote, claimed = _quote_for(request)
    discount = quote.customer_record.discount_percent if quote.customer_record else Decimal(0)
    with speaking(request.language):
        lines = [
            with_usual_delivery(line.priced(line.unit_price, discount, prices.currency), site)
            for line in draft_lines(catalog, request.lines, prices)
        ]
    tax = usual_tax(site, quote)
    reasons = reasons_to_review(site, quote, tax, claimed)
    net = sum((line.total for line in lines if line.total), Decimal(0))
    revision = Revision(
        quote=quote,
        currency=prices.currency,
        made_up_prices=prices.made_up,
        catalog_version=catalog.version,
        is_held=bool(reasons) or site.holds(net),
    )
    is_complete = total_of(lines) is not None and not any(line.on_request for line in lines)
    if is_complete and not revision.is_held:
        lines = topped_up(lines, site.minimum_order, prices.currency)
        revision.terms, revision.tax_note = site.terms, tax.note
        revision.stored_tax_percent = decimal_string(tax.percent) or ""
        fill(revision, lines, settings.QUOTE_VALID_DAYS, site)
        what = Text("Requested the quote; it was offered at list prices.")
    else:
        fill(revision, lines, None, site)
        what = _HELD if revision.is_held else Text("Requested the quote.")
        what = sentences([what, *reasons]) if reasons else what
    with transaction.atomic():
        open_quote(quote, revision, request.actor, what)
        if key:
            Submission.objects.create(
                key=_digest([request.owner_id, key]),
                fingerprint=request.fingerprint,
                revision=revision,
            )
        letters.on_request(revision, reasons)
    return revision


def _quote_for(request: QuoteRequest) -> tuple[Quote, list[CustomerRecord]]:
    """Also the records that have a visitor's address. Anyone can type one, so they fill nothing."""
    quote, claimed = new_quote(request), list[CustomerRecord]()
    if request.customer_number:
        known = record_numbered(request.customer_number)
        _completed(request.customer, known).put_on(quote)
    elif request.owner_id:
        known = record_of_user(request.owner_id)
    else:
        claimed = records_with(request.customer.email)
        known = claimed[0] if len(claimed) == 1 else None
    file_under(quote, known)
    return quote, claimed


def _completed(customer: Customer, known: CustomerRecord | None) -> Customer:
    if known is None:
        raise InvalidLines([error("customer-unknown", "customer_number", UNKNOWN_NUMBER)])
    contact = completed(asdict(customer), known)
    if faults := faults_in(contact).items():
        raise InvalidLines([error(rule, f"customer.{name}", why) for name, (rule, why) in faults])
    return Customer(**contact)


def file_under(quote: Quote, known: CustomerRecord | None) -> None:
    quote.customer_record, quote.customer_number = known, (known.number or "") if known else ""


def with_usual_delivery(line: QuoteLine, site: Site) -> QuoteLine:
    """Unless it has a delivery time. `site` and the current voice are in the quote's language."""
    return line if line.delivery_time else timed(line, site.delivery_time)


def new_quote(request: QuoteRequest) -> Quote:
    quote = Quote(
        owner_id=request.owner_id,
        message=request.message,
        reference=request.reference,
        language=request.language,
        origin=request.origin,
        is_demo=request.is_demo,
    )
    request.customer.put_on(quote)
    return quote


def open_quote(
    quote: Quote, revision: Revision, actor: str, what: Text, form_key: str | None = None
) -> None:
    """Numbers and stores a new quote. Call it in a transaction."""
    quote.number = _next_number()
    follow(quote, revision, revision.lines)
    quote.save()
    revision.quote = quote
    revision.save(force_insert=True)
    record(quote, actor, what, form_key=form_key)
    announce(quote, revision)


def _next_number() -> str:
    """The counter's row stays locked until the commit, so numbers have no twins and no gaps."""
    year = today().year
    counter = Counter.objects.filter(year=year)
    if not counter.update(last=F("last") + 1):
        Counter.objects.bulk_create([Counter(year=year)], ignore_conflicts=True)
        counter.update(last=F("last") + 1)
    return f"Q{year}-{counter.get().last:05d}"

"""A customer's request becomes a numbered quote, exactly once."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import asdict, astuple, dataclass

from django.conf import settings
from django.db import IntegrityError, transaction
from django.db.models import F

from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.quotes import letters
from configurator.quotes.drafting import LineRequest, draft_lines
from configurator.quotes.lines import total_of
from configurator.quotes.models import Counter, Quote, Revision, Submission
from configurator.quotes.models.quotes import today
from configurator.quotes.prices.lists import current_prices
from configurator.quotes.records import fill, follow, record


@dataclass(frozen=True, slots=True)
class Customer:
    name: str
    email: str
    company: str = ""
    phone: str = ""


@dataclass(frozen=True, slots=True)
class QuoteRequest:
    """`owner_id` is the API user, if any. `origin` is the site's address, for links in mail."""

    customer: Customer
    lines: Sequence[LineRequest]
    message: str = ""
    owner_id: int | None = None
    language: str = "en"
    origin: str = ""
    is_demo: bool = False

    @property
    def fingerprint(self) -> str:
        lines = [
            (
                n.code,
                n.quantity,
                n.preload,
                n.arrangement,
                n.pieces_mm,
                n.note,
                n.calculation and n.calculation.path,
            )
            for n in self.lines
        ]
        return _digest([astuple(self.customer), lines, self.message])


class KeyReused(Exception):
    """The key came before with another request, which made `revision`."""

    def __init__(self, revision: Revision) -> None:
        super().__init__()
        self.revision = revision


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()


def earlier_submission(owner_id: int | None, key: str) -> Submission | None:
    submissions = Submission.objects.select_related("revision__quote")
    return submissions.filter(key=_digest([owner_id, key])).first() if key else None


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
    prices = current_prices()
    lines = draft_lines(catalog, request.lines, prices)
    offerable = total_of(lines) is not None and not any(line.on_request for line in lines)
    revision = Revision(
        currency=prices.currency, made_up_prices=prices.made_up, catalog_version=catalog.version
    )
    fill(revision, lines, settings.QUOTE_VALID_DAYS if offerable else None)
    quote = Quote(
        owner_id=request.owner_id,
        message=request.message,
        language=request.language,
        origin=request.origin,
        is_demo=request.is_demo,
        **{f"customer_{name}": value for name, value in asdict(request.customer).items()},
    )
    with transaction.atomic():
        quote.number = _next_number()
        follow(quote, revision, lines)
        quote.save()
        revision.quote = quote
        revision.save(force_insert=True)
        if key:
            Submission.objects.create(
                key=_digest([request.owner_id, key]),
                fingerprint=request.fingerprint,
                revision=revision,
            )
        offered = Text("Requested the quote; it was offered at list prices.")
        record(quote, "", offered if offerable else Text("Requested the quote."))
        letters.on_request(revision)
    return revision


def _next_number() -> str:
    """The counter's row stays locked until the commit, so numbers have no twins and no gaps."""
    year = today().year
    counter = Counter.objects.filter(year=year)
    if not counter.update(last=F("last") + 1):
        Counter.objects.bulk_create([Counter(year=year)], ignore_conflicts=True)
        counter.update(last=F("last") + 1)
    return f"Q{year}-{counter.get().last:05d}"

"""A quote's revision as a PDF. It leaves out the customer's link, so it is safe to pass on."""

from itertools import islice, pairwise

from django.conf import settings
from django.http import HttpResponse
from django.utils import timezone

from calculations.text import Text
from configurator.documents.pdf.blocks import Part
from configurator.documents.pdf.download import pdf_response
from configurator.documents.pdf.typeset import can_print, typeset
from configurator.quotes.contact import CONTACT_RULES, CUSTOMER_FIELDS
from configurator.quotes.lines import DELIVERY_RULE, QuoteLine
from configurator.quotes.machines import machines_in
from configurator.quotes.models import Revision
from configurator.quotes.records import STATUS_LABELS
from configurator.quotes.site.values import brand_of
from configurator.quotes.standing import MADE_UP, addressee, references, standing, sum_rows
from configurator.web.formats import day, money, percent

_TONES = {"requested": "info", "offered": "info", "accepted": "good"}
_MOST_NAMED = 10


def quote_pdf(revision: Revision) -> bytes:
    quote, priced = revision.quote, revision.total is not None
    subject = Text("{number}, revision {revision}", number=quote.number, revision=revision.revision)
    made_up = revision.made_up_prices and priced
    tone = _TONES.get(revision.status, "error")
    banners = [(tone, STATUS_LABELS[revision.status], standing(revision))]
    if made_up:
        banners.append(("warning", Text("Made-up prices"), MADE_UP))
    footer = Text("Prices are in {currency}, net of tax.", currency=revision.currency)
    if revision.tax_percent is not None:
        footer = Text("Prices are in {currency}; the lines are net.", currency=revision.currency)
    brand = brand_of(revision.letterhead)
    parties = (Text("For"), addressee(quote)), (Text("From"), revision.seller)
    notes = (Text("Terms"), revision.terms), (Text("Your message"), quote.message)
    sums = sum_rows(revision.sums) if priced else []
    site = settings.BASE_URL or quote.origin
    data = {
        "name": Text("Offer") if priced else Text("Request for a quote"),
        "subject": subject,
        "date": day(timezone.localdate(revision.issued_at or quote.created_at)),
        "footer": [footer, MADE_UP if made_up else ""] if priced else [subject],
        "banners": banners,
        "parties": [party for party in parties if party[1]],
        "head": [Text("Product"), *_figure_names(revision)],
        "lines": [
            _line(line, before, revision)
            for before, line in pairwise([None, *revision.lines])
            if line
        ],
        "machines": [
            (m.title, m.caution or "", site and site + m.path, Text("Open the machine"))
            for m in machines_in(revision.lines)
        ],
        "references": references(revision),
        "sums": [(label, money(amount, revision.currency)) for label, amount in sums],
        "tax_note": revision.tax_note,
        "links": brand.links,
        "notes": [note for note in notes if note[1]],
    }
    return typeset("quote.typ", data, brand)


def quote_pdf_response(revision: Revision) -> HttpResponse:
    return pdf_response(quote_pdf(revision), f"{revision.quote.number}-{revision.revision}")


def unprintable_parts(revision: Revision) -> list[Text]:
    """What people typed that this server's fonts would print with boxes in it."""
    quote = revision.quote
    parts = [(CONTACT_RULES[n].label, getattr(quote, f"customer_{n}")) for n in CUSTOMER_FIELDS]
    parts += [
        (Text("Their reference"), quote.reference),
        (Text("Their order number"), revision.order_number),
        (Text("Message"), quote.message),
        (Text("Site settings"), revision.seller),
        (Text("Terms"), revision.terms),
        (Text("Tax note"), revision.tax_note),
        (Text("Customer number"), quote.customer_number),
    ]
    for number, line in enumerate(revision.lines, 1):
        typed = line.text, line.kit_name, line.note, line.delivery_time, line.articles
        parts.append((Text("line {number}", number=number), " ".join(typed)))
    if can_print(" ".join(words for _, words in parts)):
        return []
    faulty = (label for label, words in parts if not can_print(words))
    return list(islice(faulty, _MOST_NAMED))


def _figure_names(revision: Revision) -> list[Text]:
    if revision.total is None:
        return [Text("Quantity")]
    return [Text("Quantity"), Text("Unit price"), Text("Line total")]


def _line(line: QuoteLine, before: QuoteLine | None, revision: Revision) -> Part:
    figures: list[list[Text | str]] = [[str(line.quantity)]]
    if revision.total is not None:
        figures += [[money(amount, revision.currency)] for amount in (line.unit_price, line.total)]
        if line.discount_percent:
            figures[1].append(Text("less {discount}", discount=percent(line.discount_percent)))
    details: list[tuple[Text, Text | str]] = list(line.details)
    if line.articles and revision.total is not None:
        details.append((Text("Article number"), line.articles))
    if line.delivery_time and revision.total is not None:
        details.append((DELIVERY_RULE.label, line.delivery_time))
    if line.note:
        details.append((Text("Customer's note"), line.note))
    calculation = None if line.follows(before) else line.calculation
    return {
        "kit": line.kit_title if line.kit and not line.follows(before) else "",
        "code": line.code,
        "description": line.description,
        "details": details,
        "warnings": [
            *(calculation.warnings if calculation else ()),
            *(notice.message for notice in line.notices if notice.severity != "info"),
        ],
        "warning_label": Text("Warning"),
        "calculation": calculation
        and _calculation(line, settings.BASE_URL or revision.quote.origin),
        "figures": figures,
    }


def _calculation(line: QuoteLine, site: str) -> Part | None:
    if line.calculation is None:
        return None
    return {
        "tone": "error" if line.fails else "good",
        "verdict": Text("Fails") if line.fails else Text("Passes"),
        "headline": line.calculation.headline,
        "assumptions": line.calculation.assumptions or "",
        "url": site and site + line.calculation.path,
        "link_words": Text("Open the report"),
    }

"""The chapters that the life report and the axis report share."""

from collections.abc import Iterator

from calculations.notices import Notice
from calculations.steps import METRIC_WORKING, Step
from calculations.text import NOT_PUBLISHED, Text, quantity
from catalog.capacity import slider_of
from catalog.factors import FACTOR_LABELS
from configurator import VERSION
from configurator.documents.drawings.axis.sheet import axis_sheet
from configurator.documents.drawings.facing import facing_key, facing_svgs
from configurator.documents.drawings.svg.sheets import kit_sheets
from configurator.documents.pdf.blocks import (
    Cell,
    Part,
    amount,
    fact_sections,
    heading,
    paragraph,
    picture,
    sourced,
    strong,
    subheading,
    table,
)
from configurator.documents.pdf.formulas import formula_tree, symbol_tree
from configurator.engine.facts import sections
from configurator.engine.lives import shown_life
from configurator.engine.rating import Rating, Share
from configurator.engine.report import Report
from configurator.web.voice import current_voice, say

ENDURANCE_HEAD = Text("Equivalent load"), Text("Static safety"), Text("Life")
SEVERITIES = {"error": Text("Error"), "warning": Text("Warning"), "info": Text("Note")}


def governing(name: Text, rating: Rating, report: Report) -> Cell:
    return strong(Text("{slider}, governs", slider=name)) if rating is report.worst else name


def endurance_cells(rating: Rating) -> list[Cell]:
    if (result := rating.endurance) is None:
        return [amount(None)] * len(ENDURANCE_HEAD)
    life = shown_life(result.least_life_km)
    return [quantity(result.mean_load_n, "N"), amount(result.static_safety, "safety"), life]


def working(report: Report, subject: Text) -> Iterator[Part]:
    """`subject` says which slider the steps are for."""
    if report.steps:
        yield heading(Text("Working"))
        yield paragraph(subject, leads=True)
        if not current_voice().is_metric:
            yield paragraph(METRIC_WORKING, leads=True)
        yield from map(_step, report.steps)


def _step(step: Step) -> Part:
    voice = current_voice()
    return {
        "kind": "step",
        "label": step.label,
        "source": step.source,
        "symbol": symbol_tree(step.symbol),
        "symbolic": formula_tree(step.formula, None, voice.decimal_mark),
        "numbers": formula_tree(step.formula, step.numbers(voice), voice.decimal_mark),
        "result": step.result(voice),
    }


def factors(worst: Rating) -> Iterator[Part]:
    chosen = worst.factors
    named: list[Cell] = [
        {"words": FACTOR_LABELS[name], "symbol": symbol_tree(chosen.symbols[name])}
        for name in chosen.each
    ]
    named.append(Text("Static safety required"))
    rows = [
        (name, amount(factor.value), sourced(factor.reason, factor.source))
        for name, factor in zip(named, (*chosen.each.values(), chosen.least_safety), strict=True)
    ]
    yield heading(Text("Factors"))
    yield table((Text("Factor"), Text("Value"), Text("Why")), rows, (4, 1.4, 12))


def load_shares(worst: Rating) -> Iterator[Part]:
    shares = worst.shares
    total = sum(share.share or 0 for share in shares)
    over = total * (worst.factors.least_safety.value or 1) > 1
    rows = [_share_row(share, over) for share in shares]
    if worst.endurance:
        sum_cells = quantity(100 * total, "percent"), {"share": total, "over": over}
        rows.append((Text("Together"), "", "", *sum_cells))
    lead = Text(
        "Each load's share of the static capacity of {model}, at the peak.",
        model=slider_of(worst.configuration).model,
    )
    yield heading(Text("Load shares"))
    yield paragraph(lead, leads=True)
    head = Text("Load"), Text("Applied"), Text("Rating"), Text("Share"), ""
    yield table(head, rows, (3, 2.4, 2.6, 2, 7), numeric=(1, 2, 3))


def _share_row(share: Share, over: bool) -> tuple[Cell, ...]:
    return (
        share.label,
        amount(share.load, share.unit),
        NOT_PUBLISHED if share.limit is None and share.unit else amount(share.limit, share.unit),
        amount(None if share.share is None else 100 * share.share, "percent"),
        {"share": share.share or 0, "over": over},
    )


def notices(report: Report) -> Iterator[Part]:
    if report.notices:
        yield heading(Text("Warnings and notes"))
    yield from map(notice_part, report.notices)


def notice_part(notice: Notice) -> Part:
    label = SEVERITIES[notice.severity]
    return {"kind": "notice", "tone": notice.severity, "label": label, "words": notice.message}


def facts(report: Report) -> Iterator[Part]:
    """The load profile stands among the inputs."""
    if found := [s for s in sections(report) if s.title != Text("Load profile")]:
        yield heading(Text("Design data"))
        yield fact_sections(found)


def drawings(report: Report, spacing_mm: float | None) -> list[Part]:
    sheets = kit_sheets(report.kit, current_voice(), spacing_mm)
    parts = [picture(svg, Text("Envelope drawing of {code}", code=name)) for name, svg in sheets]
    axis = axis_sheet(report, spacing_mm, current_voice())
    return [*parts, picture(axis, Text("Axis drawing"))] if axis else parts


def facings(report: Report) -> Iterator[Part]:
    if svgs := facing_svgs(report.kit, current_voice()):
        yield heading(Text("How the sliders face"))
        yield paragraph(facing_key(report.kit), leads=True)
        yield {"kind": "captioned", "pictures": [picture(svg, name) for name, svg in svgs]}


def corrections(report: Report) -> Iterator[Part]:
    rows = [(c.subject, c.printed, c.used, sourced(c.reason, c.source)) for c in report.corrections]
    if rows:
        yield heading(Text("Corrections to the catalogue"))
        head = Text("Subject"), Text("Printed"), Text("Used"), Text("Why")
        yield table(head, rows, (3, 2.2, 2.2, 7))


def sources(report: Report, catalogue_version: str, url: str) -> Iterator[Part]:
    yield heading(Text("Sources"))
    yield paragraph(source_of_ratings(report), leads=True)
    yield from reopening(catalogue_version, url)


def source_of_ratings(report: Report) -> Text:
    cited = dict.fromkeys(
        rail.line.cite(slider_of(rail).source) for rail in report.rails if rail.line.catalogue
    )
    ratings = Text(
        "Ratings: {source}. Other table numbers refer to the same catalogue.",
        source="; ".join(map(say, cited)),
    )
    return ratings if cited else Text("The ratings are your own figures.")


def reopening(catalogue_version: str, url: str) -> Iterator[Part]:
    yield paragraph(
        Text(
            "Nine in ten sliders reach the nominal life. "
            "Railwright {version}, catalogue {catalogue}.",
            version=VERSION,
            catalogue=catalogue_version,
        ),
        leads=True,  # So that the link is never alone on the last page.
    )
    yield subheading(Text("Reopen this calculation"))
    yield {"kind": "link", "url": url, "words": Text("Open it in Railwright, with every input")}

"""Rules for preload, seal, treatment and the other options."""

from collections.abc import Mapping

from calculations.text import Text
from catalog.configuration import default_option
from catalog.labels import GROUP_LABELS
from catalog.products import Option
from catalog.rules.findings import Findings


def option_name(option: Option) -> Text:
    if not option.code:
        return option.label
    return Text("{code} ({label})", code=option.code, label=option.label)


def resolve_options(findings: Findings, series: str, size: int) -> dict[str, Option]:
    offered = findings.line.options_for(series, size)
    product = findings.draft.slider or f"{findings.draft.rail}{size}"
    chosen: dict[str, Option] = {}
    for group, code in findings.draft.options.items():
        choices = offered.get(group, {})
        if code is None:
            option = _left_out(findings, group, choices)
        else:
            option = _stated(findings, group, code, choices, product)
        if option:
            chosen[group] = option
    for option in chosen.values():
        if is_on_request(option, chosen):
            message = Text(
                "{group} {option} is on request here. Confirm it with the maker.",
                group=GROUP_LABELS[option.group],
                option=option_name(option),
            )
            findings.warn(f"{option.group}-on-request", option.group, message)
    return chosen


def is_on_request(option: Option, others: Mapping[str, Option]) -> bool:
    if option.standard_with and (other := others.get(option.standard_with[0])):
        return option.on_request or other.code not in option.standard_with[1:]
    return option.on_request


def _left_out(findings: Findings, group: str, choices: Mapping[str, Option]) -> Option | None:
    standard = default_option(choices)
    if standard is None or not standard.code:
        return standard
    if group == "seal":
        message = Text(
            "The code names no seal, so the standard {seal} was added.", seal=option_name(standard)
        )
        findings.warn("seal-missing", group, message)
        return standard
    message = Text(
        "{group} is missing from the code. Add one of: {codes}.",
        group=GROUP_LABELS[group],
        codes=list(choices),
    )
    fixes = [findings.draft.with_option(group, code) for code in _standard_first(choices)]
    findings.refuse(f"{group}-missing", group, message, fixes)
    return None


def _stated(
    findings: Findings, group: str, code: str, choices: Mapping[str, Option], product: str
) -> Option | None:
    option = choices.get(code) or next((o for o in choices.values() if code in o.aliases), None)
    if option or (not code and not choices):
        return option
    draft = findings.draft
    if any(choices):
        message = Text(
            "{group}: {code} is not made for {product}. Use one of: {codes}.",
            group=GROUP_LABELS[group],
            code=code,
            product=product,
            codes=[option_name(option) for option in choices.values()],
        )
    else:
        message = Text(
            "{group}: {code} is not made for {product}, which has no such choice. Remove it.",
            group=GROUP_LABELS[group],
            code=code,
            product=product,
        )
    fixes = [draft.with_option(group, code) for code in _standard_first(choices)]
    findings.refuse(
        f"{group}-not-available", group, message, fixes or [draft.without_option(group)]
    )
    return None


def _standard_first(choices: Mapping[str, Option]) -> list[str]:
    return sorted(choices, key=lambda code: not choices[code].default)

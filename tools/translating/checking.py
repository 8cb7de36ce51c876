"""What makes a translation unfit."""

from string import Formatter


def fault_in(english: str, translation: str) -> str | None:
    if not translation.strip():
        return "It is not translated."
    try:
        found = _placeholders(translation)
    except ValueError:
        return "A brace has no partner."
    if found != (wanted := _placeholders(english)):
        return f"Its placeholders must be: {' '.join(sorted(wanted)) or 'none'}."
    return None


def _placeholders(template: str) -> set[str]:
    return {
        "{" + name + (f"!{conversion}" if conversion else "") + (f":{unit}" if unit else "") + "}"
        for _, name, unit, conversion in Formatter().parse(template)
        if name is not None
    }

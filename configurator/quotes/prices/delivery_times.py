"""A line's delivery time: that of its slowest item, or else the site's usual one."""

from dataclasses import replace

from calculations.text import Text
from configurator.quotes.lines import DELIVERY_RULE, QuoteLine
from configurator.web.formats import language
from configurator.web.voice import say


def delivery_time(line: QuoteLine, usual: str) -> str:
    """In the current voice. Nobody knows it yet for what is made on request."""
    if line.on_request or not line.code:
        return ""
    if (days := line.lead_days) is None:
        return usual
    if line.whole_lead_days is not None:
        return say(_days(days) if days else Text("From stock"))
    if not days:
        return usual
    either = say(Text("{days} or {usual}, whichever is longer", days=_days(days), usual=usual))
    if usual and len(either) <= DELIVERY_RULE.longest:
        return either
    return say(Text("At least {days}", days=_days(days)))


def _days(count: int) -> Text:
    return Text("1 day") if count == 1 else Text("{count} days", count=count)


def timed(line: QuoteLine, usual: str) -> QuoteLine:
    return replace(line, delivery_time=delivery_time(line, usual), timed_in=language())


def retimed(before: QuoteLine, line: QuoteLine, usual: str) -> QuoteLine:
    """Follows its items' lead times and the current voice, unless someone has typed the time."""
    # Earlier versions did not store whether it was typed.
    was_ours = before.timed_in or before.delivery_time == delivery_time(before, usual)
    if not was_ours or line.delivery_time != before.delivery_time:
        return replace(line, timed_in="")
    if before.lead_days is None and line.lead_days is None and before.timed_in in ("", language()):
        return replace(line, timed_in=before.timed_in)
    return timed(line, usual)

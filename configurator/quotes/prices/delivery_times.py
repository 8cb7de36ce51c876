"""A line's delivery time: that of its slowest item, or else the site's usual one."""

from dataclasses import replace

from calculations.text import Text
from configurator.quotes.lines import DELIVERY_RULE, QuoteLine
from configurator.web.voice import say


def delivery_time(line: QuoteLine, usual: str) -> str:
    """In the current voice. Nobody knows it yet for what is made on request."""
    if line.on_request or not line.code:
        return ""
    if (days := line.lead_days) is None:
        return usual
    if all(part.lead_days is not None for part in line.parts if part.is_goods):
        return say(_days(days) if days else Text("From stock"))
    # An item without a lead time may be the slowest.
    if not days:
        return usual
    either = say(Text("{days} or {usual}, whichever is longer", days=_days(days), usual=usual))
    if usual and len(either) <= DELIVERY_RULE.longest:
        return either
    return say(Text("At least {days}", days=_days(days)))


def _days(count: int) -> Text:
    return Text("1 day") if count == 1 else Text("{count} days", count=count)


def retimed(before: QuoteLine, line: QuoteLine, usual: str) -> QuoteLine:
    """Follows a change of its items' lead times, unless someone has typed another time."""
    is_typed = line.delivery_time != delivery_time(before, usual)
    if is_typed or (before.lead_days is None and line.lead_days is None):
        return line
    return replace(line, delivery_time=delivery_time(line, usual))

"""One signed POST, and what its answer means."""

import asyncio
import os
import ssl
from contextlib import closing, suppress
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from email.utils import parsedate_to_datetime

from django.conf import settings
from django.utils import timezone
from standardwebhooks import Webhook as Signer

from configurator import VERSION
from configurator.quotes.contact import printable

_LONGEST_WAIT = timedelta(days=1)


@dataclass(frozen=True, slots=True)
class Failure:
    """`status` is None without an answer. `not_before` is the answer's Retry-After."""

    words: str
    status: int | None = None
    not_before: datetime | None = None


def post(name: str, body: str, deadline_s: float) -> Failure | None:
    """None if it went."""
    now = timezone.now()
    headers = {
        "Content-Type": "application/json",
        "User-Agent": f"Railwright/{VERSION}",
        "webhook-id": name,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": Signer(settings.WEBHOOK_SECRET).sign(name, now, body),
    }
    # Not asyncio.run(), which would wait past the deadline for a name that does not resolve.
    with closing(asyncio.new_event_loop()) as loop:
        try:
            return loop.run_until_complete(_exchange(body, headers, deadline_s))
        finally:
            loop.run_until_complete(loop.shutdown_asyncgens())


async def _exchange(body: str, headers: dict[str, str], deadline_s: float) -> Failure | None:
    """httpx's own timeouts start again with each byte, so the deadline is asyncio's."""
    import httpx  # noqa: PLC0415 - Most sites send no webhooks.

    url, tls = settings.WEBHOOK_URL, ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    if url.lower().startswith("https:"):
        tls = ssl.create_default_context()  # The system's authorities, as for mail.
    try:
        async with (
            asyncio.timeout(deadline_s),
            httpx.AsyncClient(verify=tls, trust_env=False, timeout=None) as client,  # noqa: S113
            client.stream("POST", url, content=body, headers=headers) as answer,
        ):
            if answer.is_success:
                return None
            not_before = _retry_after(answer.headers.get("Retry-After", ""))
            return Failure(f"HTTP {answer.status_code}", answer.status_code, not_before)
    except TimeoutError:
        return Failure(f"No answer within {deadline_s} s")
    except (httpx.HTTPError, httpx.InvalidURL, OSError, ValueError) as error:
        return Failure(printable(_reason(error))[:300])


def _retry_after(value: str) -> datetime | None:
    """Seconds or a date (RFC 9110, 10.2.3), if it is in the future."""
    now, seconds = timezone.now(), 0.0
    with suppress(ValueError, OverflowError):
        if value.isdecimal():
            seconds = float(value)
        else:
            date = parsedate_to_datetime(value)
            seconds = (date.replace(tzinfo=date.tzinfo or UTC) - now).total_seconds()
    seconds = min(seconds, _LONGEST_WAIT.total_seconds())
    return now + timedelta(seconds=seconds) if seconds > 0 else None


def _reason(error: BaseException) -> str:
    """The system's words, since the library's may repeat the address and a secret in it."""
    cause: BaseException | None = error
    while cause:
        if isinstance(cause, OSError) and cause.errno and cause.strerror:
            # TLS and the resolver have numbers of their own.
            is_plain = type(cause).__module__ == "builtins"
            return os.strerror(cause.errno) if is_plain else cause.strerror
        if isinstance(cause, BaseExceptionGroup):  # One for each of the host's addresses.
            cause = cause.exceptions[0]
        else:
            cause = cause.__cause__ or cause.__context__
    return type(error).__name__

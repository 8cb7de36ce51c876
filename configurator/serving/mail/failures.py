"""Whose fault it is that a message did not go."""

import re
import smtplib
from enum import Enum, auto

_LOGIN_CODES = {432, 454, 530, 534, 535, 538}
_MAILBOX_CODES = {501, 550, 551, 552, 553, 556}
# RFC 3463: the recipient's address or mailbox. 5.1.7 and 5.1.8 are about the sender's.
_MAILBOX_STATUS = re.compile(r"[45]\.(1\.(1|2|3|4|6|10)|2\.[12])\b")
_POLICY_STATUS = re.compile(r"\b5\.(7\.\d+|1\.[78])\b")
# Our account's rights and quotas. Microsoft 365 names its own mailbox's faults "Submission".
_ACCOUNT = re.compile(
    r"\b5\.(2\.252|4\.5|7\.60)\b|send ?as\b|\.submission\b|not verified|authenticat"
    r"|(sending|daily|hourly|message) (quota|limit|rate|paused)",
    re.IGNORECASE,
)
_TEXT_OR_MAILBOX = re.compile(
    r"\b5\.(2\.3|3\.4|6\.\d+)\b|spam|virus|malware|phish|content|too (big|large|long)|\bsize\b"
    r"|no such (user|mailbox)|(user|recipient) unknown|unknown (user|recipient)|mailbox",
    re.IGNORECASE,
)
_TOO_MUCH_DATA = 552
_SETUP_WORDS = re.compile(
    r"relay|rcpthosts|authenticat|\blog ?in\b|starttls|sender|client host|\bhelo\b", re.IGNORECASE
)
_ADDRESS = re.compile(r"\S*@\S*")


class Blame(Enum):
    SETUP = auto()  # The mail server or our settings. The message can go once they are mended.
    MOMENT = auto()  # The server asks us to come back, as greylisting does.
    MESSAGE = auto()  # This recipient or this text is refused for good.


def blame(error: Exception) -> Blame:
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        return _at_recipient(*_reply(error))
    if isinstance(error, smtplib.SMTPDataError) and error.smtp_code not in _LOGIN_CODES:
        return _after_data(*_reply(error))
    return Blame.SETUP


def describe(error: Exception) -> str:
    if isinstance(error, smtplib.SMTPRecipientsRefused | smtplib.SMTPResponseException):
        code, words = _reply(error)
        return f"{code} {words}"
    return f"{type(error).__name__}: {error}"  # Not repr(), which can hold the password.


def _reply(error: smtplib.SMTPRecipientsRefused | smtplib.SMTPResponseException) -> tuple[int, str]:
    words: bytes | str
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        [(code, words)] = error.recipients.values()
    else:
        code, words = error.smtp_code, error.smtp_error
    return code, words.decode(errors="replace") if isinstance(words, bytes) else words


def _at_recipient(code: int, words: str) -> Blame:
    """Most servers wait until RCPT to refuse a client or a sender, too."""
    if not _MAILBOX_STATUS.match(words):
        reason = _ADDRESS.sub("", words)
        about_us = _POLICY_STATUS.search(words) or _SETUP_WORDS.search(reason)
        about_us = about_us or _ACCOUNT.search(reason)
        if about_us or code in _LOGIN_CODES or (code >= 500 and code not in _MAILBOX_CODES):
            return Blame.SETUP
    return Blame.MESSAGE if code >= 500 else Blame.MOMENT


def _after_data(code: int, words: str) -> Blame:
    """The large providers check the sender only now, so a refusal is ours unless it says not."""
    reason = _ADDRESS.sub("", words)
    if _ACCOUNT.search(reason):
        return Blame.SETUP
    if code < 500:
        return Blame.MOMENT
    if code == _TOO_MUCH_DATA or _MAILBOX_STATUS.match(reason) or _TEXT_OR_MAILBOX.search(reason):
        return Blame.MESSAGE
    return Blame.SETUP

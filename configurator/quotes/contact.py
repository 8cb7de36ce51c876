"""What a customer may write about themselves, by form or by API."""

import re
from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from calculations.text import Text
from configurator.serving.mail.addresses import mailbox

# Control characters, marks that turn the writing direction, and halves of characters.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_LAYOUT = re.compile("[\t\r\n]")


@dataclass(frozen=True, slots=True)
class TextRule:
    label: Text
    longest: int
    required: bool = False
    many_lines: bool = False
    email: bool = False

    def fault(self, words: str) -> tuple[str, Text] | None:
        """The rule that the words break, and the remedy."""
        if not words:
            return ("field-required", Text("Fill this in.")) if self.required else None
        if len(words) > self.longest:
            return "out-of-range", Text("Use at most {most} characters.", most=self.longest)
        if _UNPRINTABLE.search(_LAYOUT.sub("", words) if self.many_lines else words):
            message = Text("This holds a hidden control character. Type it again as plain text.")
            return "control-character", message
        if self.email and not _is_email(words):
            return "email-malformed", Text("Give one email address, like name@example.com.")
        return None


CONTACT_RULES = {
    "name": TextRule(Text("Name"), 200, required=True),
    "email": TextRule(Text("Email"), 254, required=True, email=True),
    "company": TextRule(Text("Company"), 200),
    "phone": TextRule(Text("Phone"), 50),
    "message": TextRule(Text("Message"), 4000, many_lines=True),
}


def printable(words: str) -> str:
    """On one line, and fit for any database."""
    return _UNPRINTABLE.sub(" ", words).strip()


def _is_email(words: str) -> bool:
    try:
        validate_email(words)
        mailbox(words)
    except (ValidationError, ValueError):
        return False
    return True

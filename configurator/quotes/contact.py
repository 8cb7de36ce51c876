"""What a customer may write about themselves, by form or by API."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from calculations.text import Text
from configurator.serving.mail.addresses import mailbox
from configurator.web.formats import is_country

# Control characters, marks that turn the writing direction, and halves of characters.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_LAYOUT = re.compile("[\t\r\n]")


Broken = tuple[str, Text]  # The rule that some words break, and the remedy.


@dataclass(frozen=True, slots=True)
class TextRule:
    label: Text
    longest: int
    required: bool = False
    many_lines: bool = False
    email: bool = False
    check: Callable[[str], Broken | None] | None = None

    def fault(self, words: str) -> Broken | None:
        if not words:
            return ("field-required", Text("Fill this in.")) if self.required else None
        if len(words) > self.longest:
            return "out-of-range", Text("Use at most {most} characters.", most=self.longest)
        if _UNPRINTABLE.search(_LAYOUT.sub("", words) if self.many_lines else words):
            message = Text("This holds a hidden control character. Type it again as plain text.")
            return "control-character", message
        if self.email and not _is_email(words):
            return "email-malformed", Text("Give one email address, like name@example.com.")
        return self.check(words) if self.check else None


def _country_fault(words: str) -> Broken | None:
    if is_country(words.upper()):
        return None
    return "country-unknown", Text("Give a country's two-letter code, such as DE or IT.")


CONTACT_RULES = {
    "name": TextRule(Text("Name"), 200, required=True),
    "email": TextRule(Text("Email"), 254, required=True, email=True),
    "company": TextRule(Text("Company"), 200),
    "phone": TextRule(Text("Phone"), 50),
    "address": TextRule(Text("Address"), 500, many_lines=True),
    "country": TextRule(Text("Country"), 60, check=_country_fault),
    "vat_id": TextRule(Text("VAT number"), 30),
    "reference": TextRule(Text("Your reference"), 100),
    "message": TextRule(Text("Message"), 4000, many_lines=True),
}
CUSTOMER_FIELDS = ("name", "email", "company", "phone", "address", "country", "vat_id")
NEEDED_COUNTRY_RULE = replace(CONTACT_RULES["country"], required=True)
ORDER_NUMBER_RULE = TextRule(Text("Your order number"), 100)


def faults_in(contact: Mapping[str, str]) -> dict[str, Broken]:
    broken = {name: rule.fault(contact.get(name, "")) for name, rule in CONTACT_RULES.items()}
    broken["vat_id"] = broken["vat_id"] or vat_fault(contact)
    return {name: fault for name, fault in broken.items() if fault}


def vat_fault(contact: Mapping[str, str]) -> Broken | None:
    if not (number := contact.get("vat_id", "")):
        return None
    from configurator.quotes.vat import is_mistyped  # noqa: PLC0415 - stdnum brings pydoc along.

    if not is_mistyped(number, contact.get("country", "").upper()):
        return None
    message = Text("This is not a valid VAT number. Check it for a typing error, or leave it out.")
    return "vat-id-invalid", message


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

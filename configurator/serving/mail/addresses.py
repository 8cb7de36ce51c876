"""Addresses as SMTP needs them. Python's own IDNA codec turns straße.de into strasse.de."""

from email.errors import NonASCIILocalPartDefect, ObsoleteHeaderDefect
from email.headerregistry import Address
from email.policy import default

import idna


def ascii_domain(domain: str) -> str:
    """Raises ValueError."""
    return domain if domain.isascii() else idna.encode(domain, uts46=True).decode()


def mailbox(text: str) -> Address:
    """One `name@domain` or `Name <name@domain>`, with its domain in ASCII. Raises ValueError."""
    try:
        header = default.header_factory("To", text)
        [found] = header.addresses
    except Exception as error:  # The parser raises all sorts on odd input.
        raise ValueError("not one email address") from error
    harmless = ObsoleteHeaderDefect | NonASCIILocalPartDefect
    if not all(isinstance(defect, harmless) for defect in header.defects):
        raise ValueError("not one email address")
    if not (found.username and found.username.isascii() and found.domain):
        raise ValueError("not an email address with an ASCII name before the @")
    return Address(found.display_name, found.username, ascii_domain(found.domain))

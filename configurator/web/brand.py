"""Whose site this is, as pages and documents show it."""

# ruff: noqa: PLW0603 (this module is the process's state)

import hashlib
from dataclasses import dataclass, field
from functools import cached_property

from calculations.text import Text
from configurator.web.colours import ACCENT

PRODUCT = "Railwright"


@dataclass(frozen=True, eq=False)
class Brand:
    """`logo` is a PNG file. As a key it is told by identity, which costs least."""

    name: str = ""
    address: str = ""
    tax_number: str = ""
    accent: str = ACCENT
    imprint_url: str = ""
    privacy_url: str = ""
    terms_url: str = ""
    logo: bytes = field(default=b"", repr=False)

    @property
    def title(self) -> str:
        return self.name or PRODUCT

    @property
    def has_own_accent(self) -> bool:
        return self.accent != ACCENT

    @cached_property
    def logo_digest(self) -> str:
        return hashlib.sha256(self.logo).hexdigest() if self.logo else ""

    @property
    def links(self) -> list[tuple[Text, str]]:
        every = (
            (Text("Imprint"), self.imprint_url),
            (Text("Privacy"), self.privacy_url),
            (Text("Terms of sale"), self.terms_url),
        )
        return [(label, url) for label, url in every if url]


_current = Brand()


def current_brand() -> Brand:
    return _current


def install_brand(brand: Brand) -> None:
    global _current
    _current = brand

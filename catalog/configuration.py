"""An orderable product, and the unchecked draft that it is made from."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from catalog.products import Accessory, Option, Rail, Slider, Track
from catalog.snapshot import Line, Options

Kind = Literal["assembly", "rail", "slider", "accessory"]

# Order codes give a length five digits.
LONGEST_RAIL_MM = 99_999
MOST_SLIDERS = 99


@dataclass(frozen=True, slots=True)
class Draft:
    """What a code or a form says, before any rule has looked at it.

    An option of `None` is one that the ordering key expects and the code leaves out.
    """

    kind: Kind
    rail: str = ""
    rail_size: int | None = None
    holes: str = ""
    length_mm: int | None = None
    pieces_mm: tuple[int, ...] = ()
    slider: str = ""
    count: int | None = None
    options: Mapping[str, str | None] = field(default_factory=dict)
    rail_special: str = ""
    slider_special: str = ""
    unread: str = ""
    end_mm: float | None = None

    def with_option(self, group: str, code: str) -> "Draft":
        return replace(self, options={**self.options, group: code})

    def without_option(self, group: str) -> "Draft":
        return replace(self, options={g: c for g, c in self.options.items() if g != group})

    def with_length(self, length_mm: int) -> "Draft":
        return replace(self, length_mm=length_mm, pieces_mm=())


@dataclass(frozen=True, slots=True)
class Configuration:
    """A product that has passed the rules. `options` holds only those that were stated.

    `end_mm` is a ball rail's first end distance, if given. Only a reference has `extras`.
    """

    line: Line
    kind: Kind
    size: int
    rail: Rail | None = None
    length_mm: int | None = None
    pieces_mm: tuple[int, ...] = ()
    slider: Slider | None = None
    count: int | None = None
    accessory: Accessory | None = None
    options: Mapping[str, Option] = field(default_factory=dict)
    rail_special: str = ""
    slider_special: str = ""
    end_mm: float | None = None
    extras: tuple[Option, ...] = ()
    # Its code, once written: a kit's order text, links and files each ask for it.
    written: list[str] = field(default_factory=list, init=False, repr=False, compare=False)

    @property
    def offered_options(self) -> Options:
        return self.line.options_for(self.slider.series if self.slider else "", self.size)

    def option(self, group: str) -> Option | None:
        """The stated option, else the maker's standard; None where the group does not apply."""
        if group in self.options:
            return self.options[group]
        offered = self.offered_options.get(group)
        return default_option(offered) if offered else None

    def option_code(self, group: str) -> str:
        option = self.option(group)
        return option.code if option else ""

    @property
    def track(self) -> Track | None:
        return self.line.track(self.rail, self.slider) if self.rail and self.slider else None

    @property
    def one_way(self) -> bool:
        """The sliders cannot be turned round, and must always bear on one raceway."""
        track = self.track
        return track is not None and track.one_way

    @property
    def rails(self) -> int:
        """How many rails this one code orders."""
        option = self.option("rails") if self.kind == "assembly" else None
        return int(option.value or 1) if option else 1

    @property
    def mass_kg(self) -> float | None:
        """The mass of one rail with its sliders, or None if a part's is not published."""
        if self.accessory:
            return self.accessory.mass_kg
        rail_kg = self.rail.mass_kg_m * self.length_mm / 1000 if self.rail and self.length_mm else 0
        if self.slider is None:
            return rail_kg
        if self.slider.mass_kg is None:
            return None
        return rail_kg + self.slider.mass_kg * (self.count or 1)

    def draft(self) -> Draft:
        """The draft that resolves to this configuration; the start of any variation on it."""
        return Draft(
            kind=self.kind,
            rail=self.rail.code if self.rail else "",
            rail_size=None if self.slider else self.size,
            holes=self.rail.holes if self.rail else "",
            length_mm=self.length_mm,
            pieces_mm=self.pieces_mm,
            slider=self.slider.model if self.slider else "",
            count=self.count,
            options={group: option.code for group, option in self.options.items()},
            rail_special=self.rail_special,
            slider_special=self.slider_special,
            end_mm=self.end_mm,
        )


def default_option(group: Mapping[str, Option]) -> Option | None:
    for option in group.values():
        if option.default:
            return option
    return None

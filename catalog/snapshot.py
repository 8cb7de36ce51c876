"""The catalogue as a process reads it: immutable, indexed, and free of queries."""

from collections.abc import Collection, Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

from calculations.text import Text
from catalog.products import (
    Accessory,
    BallBlock,
    BallRail,
    Correction,
    Option,
    Rail,
    RollerRail,
    RollerSlider,
    Series,
    Slider,
    Spec,
    System,
    Track,
)

Specs = Mapping[tuple[str, str], Spec]
Options = Mapping[str, Mapping[str, Option]]

# Stands for the ordering key of a line that is recognised and compared, but not sold.
REFERENCE = "reference"


def _covers(row: Spec | Option, series: str, size: int) -> bool:
    return (not series or not row.series or series in row.series) and (
        not row.sizes or size in row.sizes
    )


@dataclass(frozen=True, eq=False)
class Line:
    """A product line. Every tuple keeps the order of its fixture.

    `cautious_limits` are the strictest limits of use that any line of its kind publishes,
    and `peer_tolerances` are those lines' mounting tolerances. `peer_stiffness` is that of other
    makers' blocks, each with its static rating in N as its bound.
    """

    id: str
    maker: str
    name: str
    catalogue: str
    kind: Literal["roller", "ball"]
    ordering_key: str
    successor: str
    summary: Text
    series: Mapping[str, Series]
    sliders: tuple[Slider, ...]
    rails: tuple[Rail, ...]
    tracks: tuple[Track, ...]
    systems: tuple[System, ...]
    options: tuple[Option, ...]
    accessories: tuple[Accessory, ...]
    specs: tuple[Spec, ...]
    corrections: tuple[Correction, ...]
    cautious_limits: Mapping[str, float] = field(default_factory=dict)
    peer_tolerances: tuple[Spec, ...] = ()
    peer_stiffness: tuple[Spec, ...] = ()
    derived: dict[Hashable, Any] = field(default_factory=dict, init=False, repr=False)
    _specs: dict[tuple[str, int], Specs] = field(default_factory=dict, init=False, repr=False)
    _options: dict[tuple[str, int], Options] = field(default_factory=dict, init=False, repr=False)

    @property
    def title(self) -> str:
        return f"{self.maker} {self.name}" if self.maker else self.name

    @property
    def is_reference(self) -> bool:
        return self.ordering_key == REFERENCE

    def cite(self, source: Text) -> Text:
        return Text("{parts}", parts=[self.maker, self.catalogue, source])

    @cached_property
    def sizes(self) -> tuple[int, ...]:
        return tuple(sorted({slider.size for slider in self.sliders}))

    @cached_property
    def roller_sliders(self) -> tuple[RollerSlider, ...]:
        return tuple(slider for slider in self.sliders if isinstance(slider, RollerSlider))

    @cached_property
    def ball_blocks(self) -> tuple[BallBlock, ...]:
        return tuple(slider for slider in self.sliders if isinstance(slider, BallBlock))

    @cached_property
    def slider_by_model(self) -> Mapping[str, Slider]:
        return {slider.model: slider for slider in self.sliders}

    @cached_property
    def rail_by_code(self) -> Mapping[tuple[str, int], Rail]:
        return {(rail.code, rail.size): rail for rail in self.rails}

    @cached_property
    def _track_by_fit(self) -> Mapping[tuple[str, str], Track]:
        return {(t.profile, series): t for t in self.tracks for series in t.series}

    def track(self, rail: Rail, slider: Slider) -> Track | None:
        """How a roller slider runs in a rail, or None if it does not."""
        if isinstance(rail, RollerRail) and rail.size == slider.size:
            return self._track_by_fit.get((rail.profile, slider.series))
        return None

    def fits(self, rail: Rail, slider: Slider) -> bool:
        if isinstance(rail, BallRail):
            return isinstance(slider, BallBlock) and slider.rail_family == rail.family
        return self.track(rail, slider) is not None

    @cached_property
    def _rails_by_size(self) -> Mapping[int, list[Rail]]:
        sizes = {rail.size for rail in self.rails}
        return {size: [rail for rail in self.rails if rail.size == size] for size in sizes}

    def rails_for(self, slider: Slider) -> list[Rail]:
        return [
            rail for rail in self._rails_by_size.get(slider.size, ()) if self.fits(rail, slider)
        ]

    def specs_for(self, series: str, size: int) -> Specs:
        """Specs by name and key; a row that names a series or size beats a general one."""
        if (series, size) not in self._specs:
            rows = [spec for spec in self.specs if _covers(spec, series, size)]
            rows.sort(key=lambda spec: (bool(spec.series), bool(spec.sizes)))
            self._specs[series, size] = {(spec.name, spec.key): spec for spec in rows}
        return self._specs[series, size]

    def spec(self, name: str, slider: Slider, key: str = "") -> Spec | None:
        return self.specs_for(slider.series, slider.size).get((name, key))

    @cached_property
    def _bands(self) -> Mapping[str, list[Spec]]:
        bands: dict[str, list[Spec]] = {}
        for spec in sorted(self.specs, key=lambda spec: spec.bound or 0):
            if spec.bound is not None:
                bands.setdefault(spec.name, []).append(spec)
        return bands

    def bands(self, name: str, slider: Slider, key: str = "") -> list[Spec]:
        """The rows of a banded table, by rising bound."""
        return [
            spec
            for spec in self._bands.get(name, ())
            if spec.key == key and _covers(spec, slider.series, slider.size)
        ]

    def options_for(self, series: str, size: int) -> Options:
        """The options by group and code. An empty series asks for those of a bare rail."""
        if (series, size) not in self._options:
            groups: dict[str, dict[str, Option]] = {}
            for option in self.options:
                if _covers(option, series, size):
                    groups.setdefault(option.group, {})[option.code] = option
            self._options[series, size] = groups
        return self._options[series, size]


@dataclass(frozen=True, eq=False)
class Catalog:
    """`references` are other makers' lines, whose models are not among `sliders`.

    The lines in `off_sale` are still read and rated, but never offered.
    """

    version: str
    lines: Mapping[str, Line]
    references: Mapping[str, Line] = field(default_factory=dict)
    off_sale: frozenset[str] = frozenset()
    derived: dict[Hashable, Any] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def on_sale(self) -> Mapping[str, Line]:
        return {name: line for name, line in self.lines.items() if name not in self.off_sale}

    def selling(self, line_ids: Collection[str]) -> "Catalog":
        """With only these lines on sale; with all, if it has none of them."""
        others = frozenset(self.lines).difference(line_ids)
        off_sale = others if len(others) < len(self.lines) else frozenset()
        return self if off_sale == self.off_sale else replace(self, off_sale=off_sale)

    @cached_property
    def sliders(self) -> Mapping[str, Slider]:
        return {slider.model: slider for line in self.lines.values() for slider in line.sliders}

"""The things that makers sell, corrected and in SI units. See docs/adding-a-catalogue.md."""

from dataclasses import dataclass
from typing import Literal

from calculations.ratings import BallRatings, RollerRatings
from calculations.text import NOTHING, Text


@dataclass(frozen=True, slots=True)
class Correction:
    line_id: str
    models: tuple[str, ...]
    subject: Text
    field: str
    printed: Text
    used: Text
    reason: Text
    source: Text
    safer: str = ""
    accessories: tuple[str, ...] = ()
    drawn: bool = False


@dataclass(frozen=True, slots=True)
class Special:
    """A version that is made on request and has no ordering code."""

    series: tuple[str, ...]
    sizes: tuple[int, ...]
    label: Text
    source: Text


@dataclass(frozen=True, slots=True)
class Application:
    """A kind of machine, with the accuracy classes that the maker advises for it."""

    label: Text
    classes: tuple[str, ...]
    source: Text


@dataclass(frozen=True, slots=True)
class Series:
    code: str
    label: Text
    help: Text
    source: Text
    specials: tuple[Special, ...] = ()


@dataclass(frozen=True, slots=True)
class RollerBody:
    code: str
    mounting: Literal["face", "edge"]
    body_length_mm: float
    length_mm: float
    width_mm: float
    thickness_mm: float
    thread: str
    holes_mm: tuple[tuple[float, float], ...]  # (along, across) from the middle
    system_height_mm: float
    system_span_mm: float | None
    source: Text
    hole_inset_mm: float | None = None

    @property
    def edge_inset_mm(self) -> float:
        """From an edge-mounted body's outer face to its line of holes."""
        return self.hole_inset_mm or self.thickness_mm / 2


@dataclass(frozen=True, slots=True, eq=False)
class RollerSlider:
    line_id: str
    model: str
    series: str
    size: int
    rollers: int
    strong_rollers: int
    variant: str
    body: RollerBody
    ratings: RollerRatings
    mass_kg: float | None
    source: Text
    corrections: tuple[Correction, ...]
    safer_ratings: RollerRatings | None = None  # where a correction doubts the printed ones

    @property
    def length_mm(self) -> float:
        return self.body.length_mm

    @property
    def height_mm(self) -> float:
        return self.body.system_height_mm

    @property
    def holes_mm(self) -> tuple[tuple[float, float], ...]:
        return self.body.holes_mm

    @property
    def thread(self) -> str:
        return self.body.thread

    @property
    def weak_side_factor(self) -> float:
        return self.strong_rollers / (self.rollers - self.strong_rollers)


@dataclass(frozen=True, slots=True, eq=False)
class BallBlock:
    line_id: str
    model: str
    series: str
    size: int
    style: str
    shape: Literal["flanged", "square", "miniature"]
    build: Literal["short", "standard", "long"]
    mounting: Literal["top", "bottom", "both"]
    rail_family: str
    height_mm: float
    width_mm: float
    length_mm: float
    body_length_mm: float
    hole_across_mm: float
    hole_along_mm: float | None
    thread: str
    ratings: BallRatings
    mass_kg: float | None
    source: Text
    corrections: tuple[Correction, ...]
    safer_ratings: BallRatings | None = None  # where a correction doubts the printed ones

    @property
    def holes_mm(self) -> tuple[tuple[float, float], ...]:
        half = (self.hole_along_mm or 0.0) / 2
        rows = (-half, half) if half else (0.0,)
        return tuple((x, side * self.hole_across_mm / 2) for x in rows for side in (-1, 1))


@dataclass(frozen=True, slots=True, eq=False)
class RollerRail:
    code: str
    profile: str
    holes: str
    size: int
    height_mm: float
    depth_mm: float
    web_mm: float
    recess_diameter_mm: float | None
    recess_depth_mm: float | None
    mass_kg_m: float
    pitch_mm: int
    end_mm: int
    min_length_mm: int
    max_length_mm: int
    request_length_mm: int
    thread: str
    screw: str
    screw_torque_nm: float | None
    screws_included: bool
    joint_screw: str
    joint_hole_mm: float | None
    source: Text
    screw_source: Text = NOTHING
    torque_source: Text = NOTHING
    joint_source: Text = NOTHING


@dataclass(frozen=True, slots=True, eq=False)
class BallRail:
    code: str
    family: str
    holes: str
    size: int
    width_mm: float
    height_mm: float
    pitch_mm: float
    end_mm: float
    hole_mm: float | None
    recess_diameter_mm: float | None
    recess_depth_mm: float | None
    mass_kg_m: float
    max_length_mm: int
    thread: str
    screw: str
    source: Text
    screw_source: Text = NOTHING


@dataclass(frozen=True, slots=True)
class Track:
    """A rail profile with the slider series that run in it."""

    code: str
    profile: str
    series: tuple[str, ...]
    role: Literal["guiding", "rotating", "floating"]
    one_way: bool
    source: Text


@dataclass(frozen=True, slots=True)
class System:
    """One track, or a pair of them under one carriage."""

    code: str
    tracks: tuple[Track, ...]
    label: Text
    help: Text
    source: Text


@dataclass(frozen=True, slots=True, eq=False)
class Option:
    group: str
    code: str
    series: tuple[str, ...]
    sizes: tuple[int, ...]
    label: Text
    help: Text
    value: float | None
    default: bool
    on_request: bool
    standard_with: tuple[str, ...]  # a group, then its codes
    stainless: bool
    environments: tuple[str, ...]
    aliases: tuple[str, ...]
    source: Text
    raceways: str = ""  # what a treatment leaves on them
    applications: tuple[Application, ...] = ()  # those that an accuracy class is advised for


@dataclass(frozen=True, slots=True)
class Dimension:
    letter: str  # in the maker's drawing
    size_mm: float
    fit: str = ""  # an ISO tolerance class, such as h7


@dataclass(frozen=True, slots=True, eq=False)
class Accessory:
    line_id: str
    code: str
    role: str
    series: tuple[str, ...]
    profiles: tuple[str, ...]
    size: int
    label: Text
    c_n: float | None
    c0_radial_n: float | None
    holding_force_n: float | None
    mass_kg: float | None
    source: Text
    c0_axial_n: float | None = None
    torque_nm: float | None = None
    thread: str = ""
    dimensions_mm: tuple[Dimension, ...] = ()
    corrections: tuple[Correction, ...] = ()


@dataclass(frozen=True, slots=True)
class Spec:
    """One figure of a catalogue. A spec whose value is words has it in `text`, and `value` 0."""

    name: str
    series: tuple[str, ...]
    sizes: tuple[int, ...]
    key: str
    bound: float | None
    value: float
    text: str
    source: Text


Slider = RollerSlider | BallBlock
Rail = RollerRail | BallRail

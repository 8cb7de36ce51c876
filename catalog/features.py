"""What an assembly is like, feature by feature, so that any two can be set side by side."""

from collections.abc import Iterator
from dataclasses import dataclass

from calculations.life import rating_on_basis
from calculations.text import NOT_PUBLISHED, AtMost, Text, published, verbatim
from catalog.capacity import capacity_of, figure, role_of, slider_of
from catalog.configuration import Configuration
from catalog.counterparts import hand_of, seal_level, tolerance_text
from catalog.holes import hole_pattern, joint_holes_mm
from catalog.joints import write_composition
from catalog.labels import GROUP_LABELS, HOLE_LABELS, LABELS, MOUNTING_LABELS, SHAPE_LABELS
from catalog.limits import environments_of
from catalog.products import BallBlock, BallRail, Option, Rail, RollerRail, RollerSlider, Slider
from catalog.rules.options import option_name
from catalog.shoulders import clearance_mm, shoulder_mm
from catalog.snapshot import Line

RATINGS = (
    "c_n",
    "c0_n",
    "c0_radial_n",
    "c0_axial_n",
    "mx_nm",
    "my_nm",
    "mz_nm",
    "mzd_nm",
    "mzs_nm",
)
_TOLERANCE = "height_tolerance_mm"
_MOST_JOINT_HOLES_SHOWN = 12
_PLACES = {"indoor": Text("indoors"), "outdoor": Text("outdoors"), "corrosive": Text("chemicals")}
_ROLES = {
    "guiding": Text("Guiding"),
    "rotating": Text("Guiding, free to tilt"),
    "floating": Text("Floating"),
}


_SEALS = {
    ("roller", 1): Text("Steel shield"),
    ("roller", 2): Text("Splash-proof seal"),
    ("ball", 1): Text("End seals"),
    ("ball", 2): Text("End and bottom seals"),
}


@dataclass(frozen=True, slots=True)
class Feature:
    """Two features are alike if their values are equal. None is "not published"."""

    field: str
    label: Text
    value: object
    shown: Text


def _figure(field: str, label: Text, value: float | None, unit: str) -> Feature:
    return Feature(field, label, None if value is None else round(value, 6), published(value, unit))


def _words(field: str, label: Text, shown: Text) -> Feature:
    return Feature(field, label, shown, shown)


def limit_features(assembly: Configuration) -> Iterator[Feature]:
    for field, label, unit in (
        ("max_temperature_c", Text("Highest temperature"), "degC"),
        ("full_rating_temperature_c", Text("Hottest at full rating"), "degC"),
        ("min_temperature_c", Text("Lowest temperature"), "degC"),
        ("max_speed_m_s", Text("Highest speed"), "m_s"),
        ("max_acceleration_m_s2", Text("Highest acceleration"), "m_s2"),
    ):
        value = figure(assembly, field)
        if field != "full_rating_temperature_c":
            yield _figure(field, label, value, unit)
        elif value is not None:
            # The ratings may hold beyond what the rest of the guide stands.
            highest_c = figure(assembly, "max_temperature_c") or value
            yield _figure(field, label, min(value, highest_c), unit)
    places = environments_of(assembly)
    shown = Text("{places}", places=[_PLACES[place] for place in places])
    yield Feature("environments", Text("Suited to"), frozenset(places), shown)


def rating_features(assembly: Configuration, basis_km: float) -> Iterator[Feature]:
    """As mounted: what the rail does not carry is zero."""
    capacity = capacity_of(assembly, "d")
    _, axial_n, mx_nm, my_nm, mz_nm = capacity.limits
    c_n = rating_on_basis(capacity.c_n, capacity.basis_km, basis_km)
    yield _figure("c_n", Text("Dynamic rating C, for {basis:km}", basis=basis_km), c_n, "N")
    ball = isinstance(assembly.slider, BallBlock)
    radial = "c0_n" if ball else "c0_radial_n"
    yield _figure(radial, Text("Static rating C0, radial"), capacity.c0_n, "N")
    if not ball:
        yield _figure("c0_axial_n", Text("Static rating C0, axial"), axial_n, "N")
    yield _figure("mx_nm", Text("Moment Mx"), mx_nm, "Nm")
    yield _figure("my_nm", Text("Moment My"), my_nm, "Nm")
    if ball:
        yield _figure("mz_nm", Text("Moment Mz"), mz_nm, "Nm")
    else:
        yield _figure("mzd_nm", Text("Moment Mzd"), mz_nm, "Nm")
        yield _figure("mzs_nm", Text("Moment Mzs"), capacity_of(assembly, "s").limits[-1], "Nm")


def height_mm(assembly: Configuration) -> float:
    """From the back of the rail to the slider's face."""
    profile = assembly.rail.profile if isinstance(assembly.rail, RollerRail) else ""
    return figure(assembly, "system_height_mm", profile) or slider_of(assembly).height_mm


def span_mm(line: Line, rail: Rail | None, slider: RollerSlider) -> float | None:
    """From the rail's far edge to the slider's other edge."""
    spec = line.spec("system_span_mm", slider, rail.profile if isinstance(rail, RollerRail) else "")
    return spec.value if spec else slider.body.system_span_mm


def is_ground(assembly: Configuration) -> bool:
    """Whether a roller rail's back and side are ground, to seat accurately."""
    rail = assembly.rail
    return isinstance(rail, RollerRail) and bool(figure(assembly, "ground_seat", rail.profile))


def mounting_of(slider: Slider) -> str:
    return slider.body.mounting if isinstance(slider, RollerSlider) else slider.mounting


def hole_line_mm(assembly: Configuration) -> float | None:
    """From the back of the rail to the holes in an edge-mounted slider."""
    slider = slider_of(assembly)
    if isinstance(slider, RollerSlider) and slider.body.mounting == "edge":
        return round(height_mm(assembly) - slider.body.edge_inset_mm, 6)
    return None


def freedom_features(assembly: Configuration) -> Iterator[Feature]:
    role = role_of(assembly)
    if role == "floating":
        ways = figure(assembly, "float_in_mm"), figure(assembly, "float_out_mm")
        if ways[0] is None or ways[1] is None:
            yield _figure("float_mm", Text("Float"), None, "mm")
            return
        shown = Text(
            "{total:mm} ({inward:bare_mm} in, {outward:bare_mm} out)",
            total=ways[0] + ways[1],
            inward=ways[0],
            outward=ways[1],
        )
        yield Feature("float_mm", Text("Float"), ways, shown)
    elif role == "rotating":
        tilt_deg = figure(assembly, "rotation_deg")
        value = None if tilt_deg is None else (tilt_deg,)
        yield Feature("tilt_deg", Text("Tilt each way"), value, published(tilt_deg, "deg"))


def slider_features(assembly: Configuration) -> Iterator[Feature]:
    slider = slider_of(assembly)
    body = slider.body if isinstance(slider, RollerSlider) else slider
    yield _figure("size", LABELS["size"], slider.size, "")
    yield _figure("height_mm", Text("Height with rail"), height_mm(assembly), "mm")
    yield _figure("slider_length_mm", Text("Slider length"), slider.length_mm, "mm")
    yield _figure("slider_width_mm", Text("Slider width"), body.width_mm, "mm")
    if isinstance(slider, RollerSlider):
        yield _figure("thickness_mm", Text("Body thickness"), slider.body.thickness_mm, "mm")
        width_mm = span_mm(assembly.line, assembly.rail, slider)
        yield _figure("span_mm", Text("Width with rail"), width_mm, "mm")
        if line_mm := hole_line_mm(assembly):
            yield _figure("hole_line_mm", Text("Holes from the rail's back"), line_mm, "mm")
        yield _figure("rollers", Text("Rollers"), slider.rollers, "")
        if hand := hand_of(assembly):
            yield _words("hand", GROUP_LABELS["hand"], verbatim(hand))
    else:
        room_mm = clearance_mm(assembly.line, slider)
        yield _figure("clearance_mm", Text("Clearance under the block"), room_mm, "mm")
        yield _words("shape", Text("Shape"), SHAPE_LABELS[slider.shape])
    yield _words("mounting", Text("Mounting"), MOUNTING_LABELS[body.mounting])
    yield _words("thread", Text("Mounting thread"), verbatim(slider.thread))
    holes_mm = sorted(slider.holes_mm)
    yield Feature("holes_mm", Text("Mounting holes"), holes_mm, _describe_holes(holes_mm))
    yield _figure("mass_kg", Text("Slider mass"), slider.mass_kg, "kg")


def shoulder_features(original: Configuration, other: Configuration) -> tuple[Feature, Feature]:
    """The shoulder that the original's maker prescribes, and the highest that the other clears."""
    label, room_mm = Text("Shoulder height at the rail"), clearance_mm(other.line, slider_of(other))
    shown = Text("at most {limit:mm}", limit=AtMost(room_mm)) if room_mm else NOT_PUBLISHED
    prescribed = _figure("shoulder_mm", label, shoulder_mm(original), "mm")
    return prescribed, Feature("shoulder_mm", label, room_mm, shown)


def _describe_holes(holes_mm: list[tuple[float, float]]) -> Text:
    """Row by row, measured from the middle of the slider."""
    rows = []
    for across_mm in sorted({abs(across) for _, across in holes_mm}):
        along_mm = {along for along, across in holes_mm if abs(across) == across_mm}
        places = [
            Text("±{along:mm}", along=along)
            if along and -along in along_mm
            else Text("{along:mm}", along=along)
            for along in sorted(along_mm)
            if along >= 0 or -along not in along_mm
        ]
        row = Text("{places} along", places=places)
        if across_mm:
            row = Text("{places} along by ±{across:mm} across", places=places, across=across_mm)
        rows.append(row)
    return Text("{count} at {rows}", count=len(holes_mm), rows=rows)


def rail_features(assembly: Configuration) -> Iterator[Feature]:
    rail = assembly.rail
    assert rail is not None
    if isinstance(rail, BallRail):
        yield _figure("rail_width_mm", Text("Rail width"), rail.width_mm, "mm")
    else:
        yield _words("role", Text("Role of the rail"), _ROLES[role_of(assembly)])
        yield _figure("rail_depth_mm", Text("Rail depth"), rail.depth_mm, "mm")
        seat = Text("ground") if is_ground(assembly) else Text("not ground")
        yield _words("ground", Text("Back and side of the rail"), seat)
    yield _figure("rail_height_mm", Text("Rail height"), rail.height_mm, "mm")
    yield _words("holes", LABELS["holes"], HOLE_LABELS[rail.holes])
    yield _words("rail_thread", Text("Rail screws"), verbatim(rail.thread))
    yield _figure("pitch_mm", Text("Rail hole pitch"), rail.pitch_mm, "mm")
    yield _figure("rail_mass_kg_m", Text("Rail mass"), rail.mass_kg_m, "kg_m")


def order_features(assembly: Configuration) -> Iterator[Feature]:
    yield from cutting_features(assembly)
    yield from option_features(assembly)


def cutting_features(assembly: Configuration) -> Iterator[Feature]:
    yield _figure("length_mm", Text("Rail length"), assembly.length_mm, "mm")
    pattern = hole_pattern(assembly)
    agreed = Text("as agreed with the maker")
    yield _words("hole_pattern", Text("Rail holes"), verbatim(pattern) if pattern else agreed)
    if len(assembly.pieces_mm) > 1:
        pieces = verbatim(write_composition(assembly.pieces_mm))
        yield _words("pieces_mm", Text("Joined pieces"), pieces)
        holes_mm = joint_holes_mm(assembly)
        shown = Text("{holes:mm}", holes=holes_mm[:_MOST_JOINT_HOLES_SHOWN]) if holes_mm else agreed
        yield Feature("joint_holes_mm", Text("Holes at the joints"), holes_mm, shown)
    if specials := [s for s in (assembly.rail_special, assembly.slider_special) if s]:
        yield _words("special", LABELS["special"], Text("{suffixes}", suffixes=specials))


def option_features(assembly: Configuration) -> Iterator[Feature]:
    yield _figure("rails", GROUP_LABELS["rails"], assembly.rails, "")
    for group in GROUP_LABELS:
        if group not in ("hand", "rails", "wipers") and (option := assembly.option(group)):
            yield _option_feature(assembly, option)
    if "seal" not in assembly.offered_options and figure(assembly, "seal_level") is not None:
        level = seal_level(assembly)
        shown = _SEALS.get((assembly.line.kind, int(level)), NOT_PUBLISHED)
        yield Feature("seal", GROUP_LABELS["seal"], level, shown)
    if extras := [option_name(extra) for extra in assembly.extras if extra.value]:
        yield _words("extras", Text("Further options"), Text("{names}", names=extras))
    if (treatment := assembly.option("treatment")) and treatment.stainless:
        yield _words("stainless", Text("Stainless parts"), Text("Rollers"))


def _option_feature(assembly: Configuration, option: Option) -> Feature:
    """Accuracy and preload count by what they do, not by what they are called."""
    group, name, slider = option.group, option_name(option), slider_of(assembly)
    label = GROUP_LABELS[group]
    if group == "accuracy" and (spec := assembly.line.spec(_TOLERANCE, slider, option.code)):
        shown = Text("{name}, height {tolerance}", name=name, tolerance=tolerance_text(spec.text))
        return Feature(group, label, spec.text, shown)
    if group == "preload" and option.value is not None:
        if isinstance(slider, BallBlock):
            name = Text("{name}, {share:percent} of C", name=name, share=100 * option.value)
        return Feature(group, label, option.value, name)
    if group == "seal" and option.value is not None:
        level = option.value
        # A plain seal is the same as a line's that offers no choice.
        return Feature(group, label, None if level == 1 else level, name)
    if group in ("seal", "cover") and not option.code:
        # The same as a line that offers no such extra.
        return Feature(group, label, None, name)
    return Feature(group, label, option.code if group == "arrangement" else option.label, name)

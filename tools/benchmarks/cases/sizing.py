"""The whole sizing page, for machines that share no figure."""

from urllib.parse import urlencode

from benchmarks.case import Case, Request, chance

_MACHINES = ("table", "lift", "gantry", "wall", "inverted", "inclined")
# Frame, surroundings and job.
_USES = (
    ("machined", "clean", "handling"),
    ("machined", "dusty", "precision"),
    ("profile", "clean", "handling"),
    ("welded", "dusty", "handling"),
    ("profile", "outdoor", "manual"),
)
_RANGES = {
    "mass1_kg": (10, 150),
    "stroke_mm": (600, 4000),
    "speed_m_s": (0.3, 1.5),
    "rail_spacing_mm": (400, 1200),
    "slider_spacing_mm": (350, 800),
    "mass1_x_mm": (-50, 50),
    "mass1_y_mm": (-50, 50),
    "mass1_z_mm": (50, 200),
    "temperature_c": (10, 40),
}


def _request(serial: int) -> Request:
    random, machine = chance(serial), _MACHINES[serial % len(_MACHINES)]
    frame, surroundings, job = _USES[serial % len(_USES)]
    if machine == "wall":  # Its rails lie flat, where none can float.
        frame = "machined"
    fields = {"machine": machine, "frame": frame, "surroundings": surroundings, "job": job}
    fields |= {name: f"{random.uniform(*ends):.2f}" for name, ends in _RANGES.items()}
    if frame != "machined":
        fields["sideways_mm"] = f"{random.uniform(0.2, 1.5):.4f}"
    return Request("GET", f"/size/?{urlencode(fields)}")


def _is_right(_: int, body: bytes) -> bool:
    """A few of these machines have no recommendation, and get a way out."""
    return b"<html" in body and (b"data-life" in body or b"Make this change" in body)


CASES = [Case("sizing page", 25, _request, _is_right, per_round=5)]

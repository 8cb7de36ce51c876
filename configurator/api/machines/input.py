"""A project in a request."""

from collections.abc import Mapping
from typing import Any

from drf_spectacular.utils import OpenApiExample
from rest_framework.exceptions import ValidationError

from calculations.text import Text
from catalog import store
from configurator.api.axis.check import AxisCheckInput
from configurator.api.axis.input import EXAMPLE_AXIS, design_from, vector_field
from configurator.api.axis.select import SearchInput
from configurator.api.fields import Choice, Flag, Number, Strict, Words, fault
from configurator.api.sliders import check_lines
from configurator.engine.projects.as_json import project_from_json
from configurator.engine.projects.faults import project_faults
from configurator.engine.projects.model import (
    DIRECTIONS,
    LONGEST_PROJECT_NAME,
    MOST_AXES,
    Project,
)
from configurator.engine.projects.pictures import PICTURES
from configurator.web.inputs import LONGEST_NAME, plain_name

MACHINE_EXAMPLE = OpenApiExample(
    "An XY table",
    {
        "name": "Inspection table",
        "axes": [
            {"name": "X", "axis": EXAMPLE_AXIS},
            {
                "name": "Y",
                "on": {"axis": "X", "at_mm": [0, 0, 150], "x": "+y", "z": "+z"},
                "axis": EXAMPLE_AXIS | {"motion": {"stroke_mm": 400, "speed_m_s": 0.5}},
            },
        ],
    },
    request_only=True,
)
_OF_A_KIT = (
    *("arrangement", "second_arrangement", "pieces_mm", "second_pieces_mm", "variants", "end_mm"),
)


class _Name(Words):
    def to_internal_value(self, data: Any) -> str:
        if not (name := plain_name(super().to_internal_value(data))):
            self.fail("blank")
        return name


class MountInput(Strict):
    axis = _Name(
        max_length=LONGEST_NAME,
        help_text="The name of its carrier: the axis on whose carriage it rides.",
    )
    at_mm = vector_field(
        "offset_mm",
        required=True,
        help_text="The centre of its sliders at the middle of its travel, [x, y, z] in mm, in "
        "its carrier's frame. Its kit's mass counts there.",
    )
    x = Choice(DIRECTIONS, required=True, help_text="Its own x, in its carrier's frame.")
    z = Choice(
        DIRECTIONS,
        required=True,
        help_text="Its own z, in its carrier's frame. It must be square to x.",
    )
    typical = Flag(help_text="The place is only a typical one, and is shown as an assumption.")


class MemberInput(AxisCheckInput, SearchInput):
    """Without codes or custom_block, a kit is recommended."""

    name = _Name(
        max_length=LONGEST_NAME, help_text="Unique in the machine. The on of another axis names it."
    )
    on = MountInput(
        required=False,
        help_text="For an axis that rides on another. It then takes no axis.gravity, which "
        "follows from its carrier.",
    )
    built_for_kg = Number(
        "mass_kg",
        help_text="The payload in kg that its typical figures are for, where a chosen kit has "
        "kept them from following a new one. Only the machine's page uses it.",
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if "on" in attrs and "gravity" in attrs["axis"]:
            message = Text("An axis that rides on another takes its gravity from it. Leave it out.")
            raise ValidationError({"axis": {"gravity": fault("option-conflict", message)}})
        if attrs.keys() & {"codes", "custom_block"}:
            attrs = super().validate(attrs)
        elif stated := [name for name in _OF_A_KIT if name in attrs]:
            message = Text("This describes a kit. Give its codes too, or leave it out.")
            raise ValidationError({stated[0]: fault("field-required", message)})
        elif attrs.get("preload", "K1").upper() not in ("K1", "K2"):
            raise ValidationError({"preload": fault("choice-unknown", Text("Give K1 or K2."))})
        check_lines(store.current(), "lines", attrs.get("lines", []))
        design_from(
            {name: each for name, each in attrs.items() if name != "machine" or "on" not in attrs}
        )
        return attrs


class MachineInput(Strict):
    name = _Name(
        max_length=LONGEST_PROJECT_NAME,
        help_text="The machine's title, on its page and in documents.",
    )
    author = _Name(
        required=False, max_length=LONGEST_PROJECT_NAME, help_text="Who sized it, for the PDF."
    )
    picture = Choice(PICTURES, help_text="On its page, typical figures then follow the others.")
    axes: Any = MemberInput(
        many=True,
        min_length=1,
        max_length=MOST_AXES,
        help_text="Each with only its own loads, in its own frame. Those of its riders are added.",
    )  # type: ignore[call-arg]


def project_from(data: Mapping[str, Any]) -> Project:
    """Raises ValidationError for a project that cannot be sized."""
    project = project_from_json(data)
    if faults := project_faults(project):
        raise ValidationError({each.field: fault(each.rule, each.message) for each in faults})
    return project

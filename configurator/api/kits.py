"""A kit as JSON."""

from typing import Any

from rest_framework import serializers

from calculations.duty import Duty
from catalog.ordering import OrderLine, stated_option
from configurator.api.schema import Shape, figure, list_of_words, words
from configurator.engine.kit import MEANING_OF_VARIANTS, Kit, KitRail
from configurator.engine.line_request import LONGEST_NOTE
from configurator.engine.ordered import Ordered, ordered_of
from configurator.engine.placement import placement_of
from configurator.pages.reports.downloads import drawing_links, file_links
from configurator.web.voice import say


def _whole_numbers(help_text: str, required: bool = True) -> serializers.ListField:
    return serializers.ListField(
        child=serializers.IntegerField(), help_text=help_text, required=required
    )


class KitLineShape(Shape):
    code = words()
    quantity = serializers.IntegerField()
    preload = serializers.CharField(required=False)
    arrangement = serializers.CharField(required=False)
    pieces_mm = _whole_numbers("From the machine's −x end.", required=False)
    note = serializers.CharField(required=False, help_text="How it is mounted and faced.")


class KitAccessoryShape(Shape):
    code = words()
    quantity = serializers.IntegerField()
    needed = serializers.BooleanField(help_text="The kit cannot be mounted without it.")


class KitRailShape(Shape):
    rail = serializers.IntegerField()
    joints_mm = _whole_numbers("From the machine's −x end.")
    setting_height_mm = figure("From the rail's back to the slider's face.")
    float_inward_mm = figure("From the setting height, along the roller axes.")
    float_outward_mm = figure()
    opens = words("Where a roller rail's open side looks, such as −y.", null=True)
    models = list_of_words("Its sliders, from −x to +x.")
    facings = list_of_words("Where each strong side points, if that matters.")


class KitShape(Shape):
    lines = KitLineShape(many=True, help_text="They can be posted to quotes/ unchanged.")
    accessories = KitAccessoryShape(many=True)
    rails = KitRailShape(many=True)
    files = serializers.DictField(
        help_text="Addresses that give this very kit: parts_csv, parts_xlsx, step and "
        "installation_pdf; with its spacings known, axis_svg and axis_dxf."
    )
    check = serializers.DictField(
        help_text="What to add to the body of axis/check/ to rate this very kit."
    )


def kit_json(
    kit: Kit, spacing_mm: float | None = None, with_drawings: bool = True, duty: Duty | None = None
) -> dict[str, Any] | None:
    """None where there is nothing to order."""
    if not kit.is_orderable:
        return None
    ordered = ordered_of(kit)
    files = file_links(kit, placement_of(duty, spacing_mm), ordered)
    if with_drawings:
        for number, rail in enumerate(kit.rails, 1):
            links = drawing_links(kit, rail, spacing_mm)
            files |= {f"drawing_{number}_svg": links.svg, f"drawing_{number}_dxf": links.dxf}
    return {
        "lines": [_line_json(line) for line in kit.order.lines],
        "accessories": [
            {"code": extra.accessory.code, "quantity": extra.quantity, "needed": extra.needed}
            for extra in kit.order.extras
        ],
        "rails": [_rail_json(n, rail) for n, rail in enumerate(kit.mounted_rails, 1)],
        "files": files,
        "check": _check_json(kit, ordered),
    }


def _line_json(line: OrderLine) -> dict[str, Any]:
    product = line.configuration
    stated = {group: stated_option(product, group) for group in ("preload", "arrangement")}
    fields = {
        "code": line.code,
        "quantity": line.quantity,
        **{group: option and option.code for group, option in stated.items()},
        "pieces_mm": product.pieces_mm,
        "note": _note(line),
    }
    # quotes/ takes no null.
    return {name: value for name, value in fields.items() if value}


def _note(line: OrderLine) -> str:
    """As many whole details as a quote's line has room for, those about this kit first."""
    note = ""
    for label, value in sorted(line.kit_details, key=lambda each: each[0] == MEANING_OF_VARIANTS):
        longer = f"{note} {say(label)}: {say(value).removesuffix('.')}.".lstrip()
        note = longer if len(longer) <= LONGEST_NOTE else note
    return note


def _rail_json(number: int, rail: KitRail) -> dict[str, Any]:
    setting = rail.setting
    return {
        "rail": number,
        "joints_mm": rail.joints_mm,
        "setting_height_mm": setting and setting.height_mm,
        "float_inward_mm": setting and setting.inward_mm,
        "float_outward_mm": setting and setting.outward_mm,
        "opens": rail.opens or None,
        "models": [each.slider.model for each in rail.sliders if each.slider],
        "facings": rail.facings,
    }


def _check_json(kit: Kit, ordered: Ordered) -> dict[str, Any]:
    """The preload is always there, so that it replaces one that a selection's body holds."""
    preloads = {rail.option_code("preload") for rail in kit.configurations}
    fields = {
        "codes": ordered.codes,
        "preload": preloads.pop() if len(preloads) == 1 else "",
        "arrangement": ordered.options.get("arrangement"),
        "second_arrangement": ordered.second_arrangement,
        "pieces_mm": ordered.pieces_mm,
        "second_pieces_mm": ordered.second_pieces_mm,
        "variants": ordered.variants,
    }
    return {name: value for name, value in fields.items() if value}

"""Keeps the schema's examples to the lines on sale, so that each can be sent as it stands."""

from copy import deepcopy
from typing import Any

from catalog.examples import example_code, example_model, stand_in
from catalog.snapshot import Catalog
from configurator.api.axis.input import design_from
from configurator.engine.selection.ranking import Scope, select

# What is stated beside one code need not suit another.
_OF_ITS_CODE = ("pieces_mm", "preload", "arrangement")


def with_lines_on_sale(catalog: Catalog, schema: dict[str, Any]) -> dict[str, Any]:
    schema = deepcopy(schema)  # It holds the views' own examples.
    for operations in schema["paths"].values():
        for operation in operations.values():
            for body in operation.get("requestBody", {}).get("content", {}).values():
                for example in body.get("examples", {}).values():
                    _bring_on_sale(catalog, example)
    return schema


def _bring_on_sale(catalog: Catalog, example: dict[str, Any]) -> None:
    value = _on_sale(catalog, example["value"])
    if value != example["value"]:
        # Its own summary may speak of a joint or a number of sliders.
        example.update(value=value, summary=stand_in(catalog).line.title)


def _on_sale(catalog: Catalog, part: Any) -> Any:
    if isinstance(part, list):
        return [_on_sale(catalog, each) for each in part]
    if not isinstance(part, dict):
        return part
    if "slider" in part and example_model(catalog, part["slider"]) != part["slider"]:
        return _choices(catalog)
    codes = [part["code"]] if "code" in part else part.get("codes", ())
    if all(example_code(catalog, code) == code for code in codes):
        return {name: _on_sale(catalog, each) for name, each in part.items()}
    rest = {name: each for name, each in part.items() if name not in _OF_ITS_CODE}
    if "codes" in rest:
        return rest | {"codes": _passing_codes(catalog, rest)}
    if "loads" in rest:  # Every kind of slider takes a radial load.
        rest["loads"] = {"radial_n": rest["loads"]["radial_n"]}
        rest["stroke_mm"] = (stand_in(catalog).length_mm or 0) // 2
    return rest | {"code": example_code(catalog, rest["code"])}


def _choices(catalog: Catalog) -> dict[str, Any]:
    """For codes/build/."""
    guide = stand_in(catalog)
    assert guide.rail
    assert guide.slider
    rail = {"rail": guide.rail.code} if guide.line.kind == "roller" else {}
    return {
        "line": guide.line.id,
        **rail,
        "length_mm": guide.length_mm,
        "slider": guide.slider.model,
        "sliders_per_rail": guide.count,
    }


def _passing_codes(catalog: Catalog, body: dict[str, Any]) -> list[str]:
    selection = select(catalog, design_from(body).case, Scope())
    lightest = next(map(selection.pick, selection.ranking), None)
    return list(lightest.codes) if lightest else [example_code(catalog, body["codes"][0])]

"""The steels of a guide, and the state of its raceways."""

from collections.abc import Iterator

from calculations.notices import Notice, warning
from calculations.text import NOT_PUBLISHED, Text, sentences, verbatim
from catalog.configuration import Configuration
from catalog.fact import Fact, if_published, spec_of
from catalog.products import Spec
from catalog.rules.options import option_name

_RACEWAYS = {
    "bare": Text("none: they are ground after plating"),
    "wears": Text("coated, but the rollers may wear it off"),
    "treated": Text("as on the rest of the rail"),
}


def material_facts(product: Configuration) -> Iterator[Fact]:
    treatment = product.option("treatment")
    yield steel_fact(Text("Steel grade of the rail"), spec_of(product, "rail_steel"))
    if product.line.kind == "roller":
        yield steel_fact(Text("Steel grade of the rollers"), _roller_steel(product))
    yield _hardness(product)
    yield from if_published(Text("Hardened depth"), spec_of(product, "hardened_depth_mm"), "mm")
    roughness = spec_of(product, "raceway_roughness_um")
    yield from if_published(Text("Raceway roughness Ra"), roughness, "um")
    label = Text("Finish on the raceways")
    if treatment and treatment.raceways:
        yield Fact(label, _RACEWAYS[treatment.raceways], treatment.source)
    elif treatment:
        yield Fact(label, NOT_PUBLISHED)


def steel_fact(label: Text, spec: Spec | None) -> Fact:
    return Fact(label, verbatim(spec.text), spec.source) if spec else Fact(label, NOT_PUBLISHED)


def _roller_steel(product: Configuration) -> Spec | None:
    treatment = product.option("treatment")
    if not (treatment and treatment.stainless):
        return spec_of(product, "roller_steel")
    return spec_of(product, "stainless_roller_steel") if lists_stainless_rollers(product) else None


def lists_stainless_rollers(product: Configuration) -> bool:
    """A line that names the seal of its stainless rollers lists none where it names no seal."""
    named = any(spec.name == "stainless_seal" for spec in product.line.specs)
    return not named or spec_of(product, "stainless_seal") is not None


def _hardness(product: Configuration) -> Fact:
    label = Text("Raceway hardness")
    least, most = spec_of(product, "least_hardness_hrc"), spec_of(product, "most_hardness_hrc")
    if least is None:
        return Fact(label, NOT_PUBLISHED)
    value = Text("at least {least} HRC", least=least.value)
    if most:
        value = Text("{least} to {most} HRC", least=least.value, most=most.value)
    return Fact(label, value, least.source)


def raceway_notices(product: Configuration) -> Iterator[Notice]:
    """For a guide that works anywhere but in a dry room."""
    treatment = product.option("treatment")
    if treatment is None or treatment.raceways != "bare":
        return
    words = [Text("The raceways are bare steel under this finish. Keep them oiled against rust.")]
    offered = product.offered_options.get("treatment", {}).values()
    if better := next((option for option in offered if option.raceways == "treated"), None):
        words.append(Text("{treatment} covers them too.", treatment=option_name(better)))
    yield warning("raceways-bare", "treatment", sentences(words))

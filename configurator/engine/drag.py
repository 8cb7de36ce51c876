"""The friction of one slider, by its maker's formula."""

from calculations.friction import GRAVITY_M_S2, LEAST_LOAD_SHARE, RollerFriction, ball_friction_n
from calculations.steps import Step
from calculations.text import Text
from calculations.units import NEWTONS_PER_KGF
from catalog.capacity import figure, slider_of
from catalog.configuration import Configuration
from catalog.products import RollerSlider
from configurator.engine.rating import Rating

_LABEL = Text("Drive force for one slider")


def roller_friction(configuration: Configuration) -> RollerFriction | None:
    rollers = figure(configuration, "friction")
    wiper = figure(configuration, "wiper_friction_divisor")
    if rollers is None or wiper is None:
        return None
    seal = figure(configuration, "seal_friction") or 0.0
    return RollerFriction(rollers, wiper, figure(configuration, "seal_friction_divisor"), seal)


def least_friction_load_n(slider: RollerSlider) -> float:
    return LEAST_LOAD_SHARE * slider.ratings.c0_radial_n


def seal_drag_n(configuration: Configuration) -> float:
    return (figure(configuration, "seal_drag_kgf") or 0.0) * NEWTONS_PER_KGF


def drag_step(rating: Rating) -> Step | None:
    """None where the maker publishes no formula, or the load is too light for it."""
    configuration, slider = rating.configuration, slider_of(rating.configuration)
    spec = configuration.line.spec("friction", slider)
    if spec is None or rating.endurance is None:
        return None
    source = configuration.line.cite(spec.source)
    if not isinstance(slider, RollerSlider):
        load_n, seals_n = rating.endurance.peak_load_n, seal_drag_n(configuration)
        force_n = ball_friction_n(spec.value, load_n, seals_n)
        inputs = {"μ": spec.value, "P": load_n, "f": seals_n}
        formula = "{μ} · {P} + {f}" if seals_n else "{μ} · {P}"
        return Step("F", _LABEL, formula, inputs, force_n, "N", source)
    friction, radial_n = roller_friction(configuration), rating.radial_n
    if friction is None or radial_n < least_friction_load_n(slider):
        return None
    mass_kg = radial_n / GRAVITY_M_S2
    inputs = dict(zip(("μ", "μ_w", "μ_s"), friction.coefficients(mass_kg), strict=True))
    inputs |= {"m": mass_kg, "g": GRAVITY_M_S2}
    formula = "({μ} + {μ_w} + {μ_s}) · {m} · {g}"
    return Step("F", _LABEL, formula, inputs, friction.force_n(radial_n), "N", source)

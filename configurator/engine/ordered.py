"""From what an order says to the rails that it describes, and back."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from calculations.notices import Notice, by_urgency, error, info, warning
from calculations.text import Text
from catalog.codes.keys import write_order_code
from catalog.codes.printed import printed_rails
from catalog.codes.reading import Checked, check_code
from catalog.configuration import Configuration
from catalog.joints import side_by_side, split
from catalog.off_sale import for_reading
from catalog.ordering import with_staggered_joints
from catalog.products import RollerRail
from catalog.snapshot import Catalog
from catalog.variants import MIRRORED_ARRANGEMENTS, variant_of, with_variant
from configurator.engine.kit import Kit


@dataclass(frozen=True, slots=True)
class Ordered:
    """One or two codes, and what the order states beside them.

    `options` hold for both rails, but `second_arrangement` comes first on the second. `variants`
    are each rail's edge-mounted sliders from −x to +x, in place of the letter in its code.
    """

    codes: tuple[str, ...]
    options: Mapping[str, str] = field(default_factory=dict)
    pieces_mm: tuple[int, ...] = ()
    second_arrangement: str = ""
    second_pieces_mm: tuple[int, ...] = ()
    variants: tuple[tuple[str, ...], ...] = ()

    @property
    def describes_second_rail(self) -> bool:
        return bool(self.second_arrangement or self.second_pieces_mm or any(self.variants[1:]))

    def unprinted(self, catalog: Catalog) -> "Ordered":
        """With a plain code for each rail, where a text is a kit's name such as `2 × CODE`."""
        rails = [rail for text in self.codes for rail in printed_rails(catalog, text)]
        variants = tuple(letters for _, letters in rails)
        codes = tuple(code for code, _ in rails)
        return replace(self, codes=codes, variants=variants if any(variants) else self.variants)

    def for_rails(self, count: int) -> "Ordered":
        """One code stands for both rails of a machine, even if they differ beside it."""
        if count == 2 and len(self.codes) == 1 and self.describes_second_rail:
            return replace(self, codes=self.codes * 2)
        return self

    def facing(self, catalog: Catalog) -> "Ordered":
        """For rails that face each other: DS goes with DD, unless the second rail's is stated."""
        plain = self.unprinted(catalog)
        opposite = MIRRORED_ARRANGEMENTS.get(self.options.get("arrangement", ""))
        if not opposite or self.second_arrangement or len(plain.codes) != 2:
            return self
        second = check_code(catalog, plain.codes[1]).configuration
        is_stated = second is not None and "arrangement" in second.options
        return self if is_stated else replace(self, second_arrangement=opposite)

    def check(self, catalog: Catalog) -> list[Checked]:
        second = {"arrangement": self.second_arrangement} if self.second_arrangement else {}
        beside = (self.pieces_mm, self.options), (self.second_pieces_mm, {**self.options, **second})
        return [
            for_reading(catalog, check_code(catalog, code, *each))
            for code, each in zip(self.codes, beside, strict=False)
        ]


@dataclass(frozen=True, slots=True)
class Rails:
    """The rails that some codes describe; none if any code is refused.

    `variants` is empty, or has an entry for each rail, filled where A and B share it.
    """

    configurations: tuple[Configuration, ...]
    notices: tuple[Notice, ...]
    suggestions: tuple[str, ...] = ()
    variants: tuple[tuple[str, ...], ...] = ()


def read_rails(catalog: Catalog, ordered: Ordered) -> Rails:
    """Rails to rate: each has a slider, and they are of one line and size."""
    ordered = ordered.unprinted(catalog)
    if (count := len(ordered.codes)) > 2:
        message = Text(
            "These codes name {count} rails or parts. Give one rail, or a pair.", count=count
        )
        return Rails((), (error("rail-count-differs", "code", message),))
    checks = ordered.check(catalog)
    notices = [notice for checked in checks for notice in checked.notices]
    suggestions = tuple(code for checked in checks for code in checked.suggestions)
    rails = [rail for checked in checks if (rail := _rated_rail(checked, notices))]
    if len(rails) < len(checks):
        return Rails((), by_urgency(notices), suggestions)
    if len({(rail.line.id, rail.size) for rail in rails}) > 1:
        message = Text("The two rails are of different lines or sizes. Use one line and size.")
        return Rails((), by_urgency([*notices, error("rails-differ", "code", message)]))
    return put_together(rails, ordered, notices)


def put_together(
    products: Sequence[Configuration], ordered: Ordered, notices: Sequence[Notice] = ()
) -> Rails:
    """The products of `ordered`'s codes, with its variants and with their joints staggered."""
    if len(products) == 1 and ordered.describes_second_rail:
        message = Text("There is no second rail. Give its code, or leave out what describes it.")
        return Rails(
            (), by_urgency([*notices, error("second-code-needed", "second_code", message)])
        )
    rails = list(products) if ordered.second_pieces_mm else with_staggered_joints(products)
    # Some codes carry their pieces, and those are changed only if they must be.
    if (code := write_order_code(rails[-1])) != write_order_code(products[-1]):
        if any(joint_notices(products)):
            message = Text("The second rail is cut as {code}, to stagger the joints.", code=code)
            notices = [*notices, warning("joints-staggered", "second_code", message)]
        else:
            rails = list(products)
    return with_variants(rails, ordered.variants, [*notices, *joint_notices(rails)])


def with_variants(
    rails: Sequence[Configuration],
    variants: Sequence[tuple[str, ...]],
    notices: Sequence[Notice] = (),
) -> Rails:
    stated = list(zip(rails, [*variants, *[()] * len(rails)], strict=False))
    if faults := [fault for rail, letters in stated if (fault := _variant_fault(rail, letters))]:
        return Rails((), by_urgency([*notices, *faults]))
    if all(letters for _, letters in stated):
        notices = [notice for notice in notices if notice.rule != "hand-missing"]
    return Rails(
        tuple((letters and with_variant(rail, letters[0])) or rail for rail, letters in stated),
        by_urgency(notices),
        variants=tuple(letters if len(set(letters)) > 1 else () for _, letters in stated),
    )


def _variant_fault(rail: Configuration, letters: tuple[str, ...]) -> Notice | None:
    if not all(with_variant(rail, letter) for letter in letters):
        message = Text("Only edge-mounted sliders have the variants A and B. Leave them out.")
        return error("variants-not-offered", "variants", message)
    if letters and rail.count not in (None, len(letters)):
        return variant_count_notice(rail.count or 0)
    if rail.one_way and len(set(letters)) > 1:
        message = Text("All sliders in this rail must bear on its V raceway. Give one variant.")
        return error("variants-not-possible", "variants", message)
    return None


def variant_count_notice(count: int) -> Notice:
    message = Text("Give one variant for each slider on the rail, which has {count}.", count=count)
    return error("variant-count", "variants", message)


def joint_notices(rails: Sequence[Configuration]) -> Iterator[Notice]:
    rail = rails[0].rail
    if (
        len(rails) == 2
        and isinstance(rail, RollerRail)
        and side_by_side(rail, rails[0].pieces_mm, rails[1].pieces_mm)
    ):
        message = Text(
            "Joints of the two rails lie side by side, less than {gap:mm} apart. "
            "Change the pieces of one rail.",
            gap=rail.min_length_mm,
        )
        yield warning("joints-side-by-side", "pieces_mm", message)


def in_usual_rail(product: Configuration) -> Configuration:
    """A bare slider is taken to run in the first rail that it fits."""
    if product.slider and product.rail is None:
        return replace(product, rail=product.line.rails_for(product.slider)[0])
    return product


def _rated_rail(checked: Checked, notices: list[Notice]) -> Configuration | None:
    configuration = checked.configuration
    if configuration is None:
        return None
    if configuration.slider is None:
        message = Text("This code has no slider to rate. Give an assembly or a slider.")
        notices.append(error("slider-needed", "code", message))
        return None
    rated = in_usual_rail(configuration)
    if rated.rail and configuration.rail is None:
        message = Text(
            "The code names no rail, so the slider is rated in {rail}.", rail=rated.rail.code
        )
        notices.append(info("rail-assumed", "code", message))
    return rated


def ordered_of(kit: Kit) -> Ordered:
    """The least that an order must say for `read_rails` to give this kit's rails again."""
    first, *others = products = kit.configurations
    options = {}
    preload, arrangement = first.options.get("preload"), first.options.get("arrangement")
    if preload and first.line.kind == "roller" and (not preload.default or first.kind == "slider"):
        options["preload"] = preload.code
    if arrangement:
        options["arrangement"] = arrangement.code
    ordered = Ordered(tuple(map(write_order_code, products)), options, _own_pieces(first))
    if any(kit.variants):
        letters = (tuple(map(variant_of, rail.sliders)) for rail in kit.rails)
        ordered = replace(ordered, variants=tuple(each if all(each) else () for each in letters))
    for second in others:
        is_opposed = arrangement is not None and arrangement.code in MIRRORED_ARRANGEMENTS
        if is_opposed or second.options.get("arrangement") is not arrangement:
            ordered = replace(ordered, second_arrangement=second.option_code("arrangement"))
        if len(second.pieces_mm) == len(_standard_pieces(second)) == 1:
            continue
        standard = replace(second, pieces_mm=_standard_pieces(second))
        # Some codes carry their pieces, and others leave them to the standard.
        recut = (with_staggered_joints([first, each])[1].pieces_mm for each in (second, standard))
        if any(pieces_mm != second.pieces_mm for pieces_mm in recut):
            ordered = replace(ordered, second_pieces_mm=second.pieces_mm)
    return ordered


def _standard_pieces(product: Configuration) -> tuple[int, ...]:
    rail = product.rail
    return (
        split(rail, product.length_mm or 0) if isinstance(rail, RollerRail) else product.pieces_mm
    )


def _own_pieces(product: Configuration) -> tuple[int, ...]:
    return () if product.pieces_mm == _standard_pieces(product) else product.pieces_mm

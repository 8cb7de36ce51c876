"""A finish that is named in words, as in "NSW43-3 nickel plated"."""

from dataclasses import replace

from calculations.notices import warning
from calculations.text import Text, verbatim
from catalog.configuration import Configuration
from catalog.labels import GROUP_LABELS
from catalog.limits import environments_of
from catalog.products import Option
from catalog.rules.options import option_name
from catalog.spares.candidates import Candidates
from catalog.spares.markings import LONGEST_TEXT
from catalog.spares.prose.vocabulary import NOT, TREATED
from catalog.spares.replacements import Replacement, with_loss
from catalog.words import any_word, fold

# Each finds a finish in a text, and the option of that finish by its English label.
_FINISHES = (
    any_word("nickel*, vernickel*, nichel*, никел*"),
    any_word("passiv*, пассив*"),
    any_word("weatherproof, wetterfest*"),
    any_word("black coat*, black oxid*, black nitrid*, black finish, brüniert*, brunit*, bruni"),
)


def with_finish(named: Candidates, text: str) -> tuple[Candidates, str]:
    """Also the word for a finish that could not be made an option of the parts."""
    folded = fold(text, LONGEST_TEXT)
    said = next(filter(None, (each.search(folded) for each in (*_FINISHES, TREATED))), None)
    if not (said and named.parts):
        return named, ""
    first = named.parts[0]
    options = [_option_for(part, said[0]) for part in named.parts]
    if all(options) and not NOT.search(folded):
        assert options[0] is not None
        if first.option("treatment") is options[0]:
            return named, ""
        if not first.option_code("treatment"):
            parts = [
                replace(part, options={**part.options, "treatment": option})
                for part, option in zip(named.parts, options, strict=True)
                if option
            ]
            message = Text(
                "{group} {code} was taken from the description.",
                group=GROUP_LABELS["treatment"],
                code=option_name(options[0]),
            )
            taken = warning("treatment-from-description", "text", message)
            return replace(named, parts=parts, notices=[*named.notices, taken]), ""
    is_general = said.re is TREATED
    if is_general and (_resists(first) or any(extra.environments for extra in first.extras)):
        return named, ""
    message = Text(
        "The text says “{words}”, but the code has no such finish. Check which the old part has.",
        words=said[0],
    )
    doubt = warning("treatment-in-description", "text", message)
    return replace(named, notices=[*named.notices, doubt]), said[0]


def _option_for(part: Configuration, word: str) -> Option | None:
    finish = next((each for each in _FINISHES if each.search(word)), None)
    offered = part.offered_options.get("treatment", {}).values()
    return next((o for o in offered if finish and finish.search(fold(o.label.template))), None)


def _resists(part: Configuration) -> bool:
    return bool(part.option_code("treatment")) or "corrosive" in environments_of(part)


def losing(replacement: Replacement, word: str) -> Replacement:
    own = replacement.product.option("treatment")
    new = option_name(own) if own else Text("Standard")
    return with_loss(replacement, "finish", GROUP_LABELS["treatment"], verbatim(word), new)

"""Telling a linear guide from other things, where its model is in no table here."""

import re

from catalog.codes.spelling import upper_latin
from catalog.spares.prose.subject import is_a_fastener, lead_of, names_another_thing
from catalog.spares.prose.vocabulary import GUIDE_NOUN, SLIDER
from catalog.words import any_word, fold

_LONGEST_TEXT = 400
_PLAINLY = any_word(
    "linear guide*, linear rail*, linear slide*, linear carriage*, linear block*, linear way*,"
    "linear motion guide*, linear motion rail*, linear bearing block*, linear bearing rail*,"
    "linear ball guide*, linear roller guide*, guideway*, lm guide*, lm block*, lm rail*,"
    "guide rail*, guide block*, guide carriage*, rail guide*, rail carriage*, runner block*,"
    "profile* rail*, ball rail*, roller rail*, telescopic rail*, telescopic slide*, slide guide*,"
    "miniature guide*, miniature rail*, carriage block*, *linearführung*, *linearfuehrung*,"
    "linearschiene*, linearwagen, *führungswagen, *fuehrungswagen, *führungsschiene*,"
    "*fuehrungsschiene*, *schienenführung*, profilschiene*, kugelschiene*, kugelwagen, rollenwagen,"
    "laufwagen, kugelumlaufeinheit*, kugelumlaufführung*, teleskopschiene*, guid* linear*,"
    "guid* a ricircolo, guid* a sfere, guid* prismatic*, guid* telescopic*, pattin* a ricircolo,"
    "pattin* a sfere, pattin* linear*, pattin* guida, carrell* a ricircolo, carrell* linear*,"
    "rotai* guida, rotai* linear*, guid* linéaire*, rail* linéaire*, rail* de guidage,"
    "rail* à billes, patin* à billes, patin* de guidage, chariot* de guidage, chariot* à billes,"
    "glissière*, линейн* направляющ*, направляющ* линейн*, рельсов* направляющ*,"
    "направляющ* рельс*, профильн* направляющ*, направляющ* профильн*, профильн* рельс*,"
    "рельс* направляющ*, рельс* профильн*, каретк* линейн*, линейн* каретк*, каретк* шариков*"
)
_MAKERS = any_word(
    "rexroth, bosch, star, ina, schaeffler, nsk, iko, pmi, misumi, thk, hiwin, schneeberger, skf,"
    "ewellix, snr, ntn, tbi, abba, cpc, chieftek, sbc, thomson, igus, drylin, hepco*, nadella,"
    "franke, winkel, airtac, csk, won, samick, staf, nippon bearing, accuride, pbc, bishop"
)
# These make little else, so their name and a model's are enough.
_GUIDE_MAKERS = any_word("cpc, chieftek, drylin, schneeberger, hepco*, staf, accuride")
_MODEL = re.compile(r"\b[A-Z]{1,6}[- ]?[0-9]{1,4}", re.ASCII)
# Series whose names mean nothing else: Rexroth, CPC, igus, SKF, INA, NSK, IKO, PMI, MISUMI, THK,
# HIWIN, TBI, SNR.
_SERIES = re.compile(
    r"(?<![A-Z0-9])(?<![0-9]/)"
    r"(?:R ?(?:16[0-9]{2}|18[0-9]{2}|044[2-5]|205[A-Z])[- .]?[0-9]{3}[- .]?[0-9]{2}"
    r"|MRU?[- ]?(?:[23579]|1[25])[- ]?[MW][NL]|[TN][WSK]-0[1-4]-[0-9]{2}"
    r"|(?:LLT[HM][A-Z]{1,2}|LLS[A-Z]{2}|[AHE]RC(?=[- ]?[0-9]{2}[- ]?[MF][SNL])"
    r"|KW[SVE]?E|KWEM|KU[SV]?E|KUEM|TK[SV]?D|TKDM|R[UW][EU]|TSX|[LN]A[HS]|L1[HS]|N1[HS]|PA[UE]"
    r"|LW[LHE][A-Z]{0,2}|LRX[A-Z]{0,2}|MS[ABCDR]|SM[ER]|S?SE2?L?B[A-Z]{0,2}|S[XV]2?[RW][A-Z]?"
    r"|RSR|SR[SGN]|SSR|HRW|SHW|SV[RS]|[QR][HEGR][HW]|WE[HW]|CG[HW]|RGR|WER|CGR|TR[HS]|BG[XC][HS]"
    r"|LGB[XC][HS])[- ]?(?:0?[579]|1[02-7]|[2-6][05]|2[147]|33|42)"
    r"(?![0-9]|[.,][0-9]| ?X ?[0-9]{1,2}\b))"
    # With a number of rollers after its size, it is a slider of ours with a slip.
    r"(?!-[3-6][AB]?(?![A-Z0-9]))[A-Z0-9]*(?:-[A-Z0-9]+)*"
)
# Most rows of a list have none of these, and are spared the slower patterns.
_HINT = re.compile(
    "rail|guid|slid|carr|block|schien|hrung|ufer|wagen|umlauf|linear|rotai|curs|pat|chariot|gliss"
    f"|рельс|направл|каретк|{_GUIDE_MAKERS.pattern}"
)
_ROUND = any_word("shaft*, rod, rods, bushing*, *welle, *buchse, albero, arbre, douille, вал, вала")


def names_a_maker(text: str) -> bool:
    """Of linear guides. Most of them make bearings and ball screws too."""
    return bool(_MAKERS.search(fold(text, _LONGEST_TEXT)))


def names_a_series(text: str) -> bool:
    return bool(_SERIES.search(upper_latin(text[:_LONGEST_TEXT])))


def with_a_sign(text: str) -> str:
    """As the reader of free text takes it: with a sign in place of the model's name."""
    series = _SERIES.search(upper_latin(text))
    return text[: series.start()] + SLIDER + text[series.end() :] if series else text


def is_plainly_a_guide(text: str) -> bool:
    """By its series, by a maker's name beside a word such as "rail", or by its words.

    Ask only where no known model was found. Semicolons part the cells of a row.
    """
    cells = text[:_LONGEST_TEXT].split(";")
    if any(names_a_series(cell) and not names_another_thing(with_a_sign(cell)) for cell in cells):
        return True
    if not _HINT.search(text.lower()):
        return False
    if _GUIDE_MAKERS.search(folded := fold(text)) and _MODEL.search(text):
        whole = _MODEL.sub(SLIDER, " ".join(cells), count=1)
        if not (names_another_thing(whole) or _ROUND.search(folded)):
            return True
    named = [cell for cell in cells if GUIDE_NOUN.search(fold(lead_of(cell))) or _is_plain(cell)]
    if not named or any(
        is_a_fastener(lead) or _ROUND.search(fold(lead)) for lead in map(lead_of, cells)
    ):
        return False
    has_maker = names_a_maker(text)
    return any((has_maker or _is_plain(cell)) and not names_another_thing(cell) for cell in named)


def _is_plain(cell: str) -> bool:
    """As "linear guide" is, or "rail, linear" in the word order of a store's list."""
    lead = fold(lead_of(cell))
    turned = " ".join(reversed(cell.split(",")[:2])) if "," in cell and " " not in lead else ""
    return bool(_PLAINLY.search(lead) or (turned and _PLAINLY.search(fold(turned))))

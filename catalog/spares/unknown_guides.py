"""Telling a linear guide from other things, where its model is in no table here."""

import re

from catalog.codes.spelling import upper_latin
from catalog.spares.prose.subject import lead_of, names_another_thing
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
# Series whose names mean nothing else: Rexroth, INA, NSK, IKO, PMI, MISUMI, THK, HIWIN, TBI, SNR.
_SERIES = re.compile(
    r"(?<![A-Z0-9])(?:R ?(?:16[0-9]{2}|18[0-9]{2}|044[2-5]|205[A-Z])[- .]?[0-9]{3}[- .]?[0-9]{2}"
    r"|(?:KW[SVE]?E|KWEM|KU[SV]?E|KUEM|TK[SV]?D|TKDM|R[UW][EU]|TSX|[LN]A[HS]|L1[HS]|N1[HS]|PA[UE]"
    r"|LW[LHE][A-Z]{0,2}|LRX[A-Z]{0,2}|MS[ABCDR]|SM[ER]|S?SE2?L?B[A-Z]{0,2}|S[XV]2?[RW][A-Z]?"
    r"|RSR|SR[SGN]|SSR|HRW|SHW|SV[RS]|[QR][HEGR][HW]|WE[HW]|CG[HW]|RGR|WER|CGR|TR[HS]|BG[XC][HS]"
    r"|LGB[XC][HS])[- ]?(?:0?[579]|1[02-7]|[2-6][05]|2[147]|33|42)"
    r"(?![0-9]|[.,][0-9]| ?X ?[0-9]{1,2}\b))"
)
_ROUND = any_word("shaft*, rod, rods, bushing*, *welle, *buchse, albero, arbre, douille, вал, вала")


def is_plainly_a_guide(text: str) -> bool:
    """By its words, by a maker's name beside a word such as "rail", or by its series.

    Ask only where no known model was found. Semicolons part the cells of a row.
    """
    text = text[:_LONGEST_TEXT]
    has_maker = bool(_MAKERS.search(fold(text, _LONGEST_TEXT)))
    cells = text.split(";")
    return any(_is_one(cell, has_maker) for cell in cells) and not any(
        _ROUND.search(fold(lead_of(cell))) for cell in cells
    )


def _is_one(words: str, has_maker: bool) -> bool:
    if series := _SERIES.search(upper_latin(words)):
        return not names_another_thing(words[: series.start()] + SLIDER + words[series.end() :])
    if not (_PLAINLY.search(fold(words)) or (has_maker and GUIDE_NOUN.search(fold(words)))):
        return False
    lead = fold(lead_of(words))
    return bool(_PLAINLY.search(lead) or GUIDE_NOUN.search(lead)) and not names_another_thing(words)

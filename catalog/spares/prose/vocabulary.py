"""The words that stand beside a guide's name, in English, German, Italian, French and Russian."""

import re

from catalog.words import any_word

# These stand in a text where a rail's and a slider's names were.
RAIL, SLIDER = "§", "¤"

# Patterns for text as it was typed, in either case.
TIMES = r"[x×х*]"
PIECES = (
    r"(?:pcs|pc|pces?|pieces?|pièces?|off|ea|each|units?|nos|stk|stck|stück|st|pz|pezzi|pezzo"
    r"|шт(?:ук[аи]?)?)\b\.?"
)
SETS = (
    r"(?:sets?|kits?|satz|sätze|saetze|garnitur(?:en)?|jeux?|ensembles?|компл(?:ект\w*)?"
    r"|к-т|набор\w*)\b\.?"
)
PAIRS = r"(?:pairs?|paare?|coppi[ae]|paio|paia|paires?|пар[аы]?)\b"
RAILS = r"(?:rails?|\w*schienen?|rotai[ae]|binari[oa]?|рельс\w{0,2})\b"
SLIDERS = (
    r"(?:carriages?|blocks?|sliders?|trucks?|cars?|\w*wagen|\w*läufer|blöcke|\w*schlitten"
    r"|pattin[io]|patins?|cursor[ei]|curseurs?|carrell[io]|chariots?|карет\w+|блок\w{0,2})\b"
)
GUIDES = r"(?:guide(?:way)?s?|guida|guidages?|glissières?|\w*führung(?:en)?|направляющ\w+)\b"
QUANTITY_LABEL = (
    r"(?:\bn(?=[.°])°?|qty|quantity|menge|anzahl|stückzahl|q\.?tà|quantità|qté|quantité|кол-во"
    r"|количество)\.?[ :=]*"
)
LENGTH_LABEL = (
    r"(?:\bL\.?|\blg\.?|length|cut to|länge|laenge|lungh\w*\.?|longueur|\blong\.|длин\w+)"
)
SPELLED = {
    word: str(number)
    for words in (
        "one two three four five six seven eight nine ten",
        "- zwei drei vier fünf sechs sieben acht neun zehn",
        "- due tre quattro cinque - sette otto - dieci",
        "- deux trois quatre cinq - - huit - dix",
        "- два три четыре пять шесть семь восемь девять десять",
        "- две",
    )
    for number, word in enumerate(words.split(), 1)
    if word != "-"
}

# Patterns for text in capitals.
GUIDE_WORD = re.compile(
    r"RAIL|GUID[EA]|BLOCK|CARRIAGE|LINEAR|SLIDE|SCHIENE|WAGEN|LÄUFER|FÜHRUNG|PATT?IN|CURS[EO]"
    r"|CARRELL|CHARIOT|ROTAI|КАРЕТК|РЕЛЬС|НАПРАВЛ"
)
STAINLESS = re.compile(r"STAINLESS|INOX|EDELSTAHL|ROSTFREI|НЕРЖАВ")

# Patterns for folded text.
_GUIDE_NOUNS = (
    "rail, rails, guide, guides, guideway*, slide, slides, slider*, carriage*, block, blocks,"
    "*schiene, *schienen, *führung, *führungen, *fuehrung, *läufer, *wagen, guida, rotaia, rotaie,"
    "cursor*, pattin*, carrell*, patin, patins, chariot*, guidage*, glissière*, curseur*, рельс*,"
    "направляющ*, каретк*"
)
GUIDE_NOUN = any_word(_GUIDE_NOUNS)
OURS = any_word(f"{_GUIDE_NOUNS}, wiper*, roller*, linear, spare, *schiene*, *führung*, abstreifer")
# English and German end a compound with what the thing is; the other three begin with it.
_NAMED_LAST = (
    "bracket*, brkt, *plate, plates, *screw, *screws, bolt*, nut, nuts, washer*, spacer*, shim*,"
    "adapter*, adaptor*, motor, motors, stepper*, belt*, pulley*, bearing*, cable*, sensor*,"
    "housing, holder*, mount, mounts, stop, stops, stopper*, cover, profile, beam, jig, template,"
    "drawing, grease, shcs, bhcs, fhcs, *schraube*, *platte, *platten, *mutter, *muttern, *scheibe,"
    "*halter, *halterung, *winkel, *motor, *blech, *spindel, kugelgewindetrieb"
)
_NAMED_FIRST = (
    "staffa, staffe, piastra, piastre, vite, viti, motore, supporto, support de, grasso,"
    " plaque, vis, moteur,"
    "équerre, graisse, винт*, болт*, гайк*, плита, пластин*, кронштейн*, *двигател*, швп, смазка"
)
NAMED_FIRST = any_word(_NAMED_FIRST)
OTHERS = any_word(f"{_NAMED_LAST}, {_NAMED_FIRST}")
ASSEMBLY = any_word(
    "assembly, assy, asm, sub*, axis, unit, module, machine, gantry, *baugruppe, *achse, *einheit,"
    "assieme, gruppo, ensemble, сборка, узел"
)
NOT = any_word("not, no longer, dont, don t, cancel*, nicht, kein*, ohne, without, non, не")
TREATED = any_word(
    "nickel*, stainless, inox*, edelstahl*, rostfrei*, vernickel*, nichel*, corros*, korrosion*,"
    "нержав*, никел*"
)

"""What people type, in each language, for the things that the catalogue has one word for.

Words are written as `folded` gives them. A stem stands for every word that starts with it.
"""

import re
import unicodedata

# The first that fits counts: "rostfrei" is stainless before "rost" is corrosion.
_STEMS = {
    "stainless": "stainl inox inossid edelstahl rostfrei nichtrost niro нерж",
    "chemicals": "chemi chimi acid saure food aliment lebensmitt washdown хими кислот пищев",
    "corrosion": (
        "corros anticorros noncorros rust antirust weather outdoor damp humid moist wet "
        "ruggin antiruggin ossida antiossid estern intemperi umid "
        "rouill antirouill oxyd exterieur "
        "korros antikorros rost antirost wetter witterung aussen feucht "
        "корроз антикорроз ржав улиц уличн атмосферо всепогод влаг влажн"
    ),
    "nickel": "nickel nichel vernickel никел",
    "zinc": "zinc zing zink verzink galvani цинк оцинк",
    "passivated": "passiv пассив",
    "black": "black nero nera noir schwarz черн",
    "wiper": "wiper scraper tergi raschia racleur abstreif грязесъем скреб",
    "clamp": (
        "clamp brake blocca morsett freno serrage bride frein klemm brems зажим фиксатор тормоз"
    ),
    "cap": "caps plug tapp bouchon kappe abdeckkappe stopfen заглушк",
    "alignment": "align allinea ausricht выравнив",
    "accessory": "accessor zubehor принадлежн аксессуар",
    "low": "low bass ribass niedrig низк",
    "roller": "roller rull rotell pern volvent galet rolle laufroll ролик",
    "ball": "ball sfer bille kugel шарик",
}
# A slider and a block are one thing, and every model is one. So these say nothing about which.
_SLIDERS = (
    "sliders? blocks? blocc(?:o|hi) carriages? cursor[ei] pattin[oi] carrell[oi] "
    "patins? chariots? curseurs? "
    r"(?:fuhrungs|fuehrungs|lauf)?wagen l(?:a|ae)ufer schlitten каретк\w* кареток блок\w* ползун\w*"
)
_RAILS = (
    r"rails? guides? guid[ae] rotai[ae] binari[oi]? guidages? (?:fuhrungs|lauf)?schienen? "
    r"f(?:u|ue)hrung(?:en)? рельс\w* направляющ\w*"
)
_SIZES = (
    r"sizes? tagli[ae] misur[ae] sezion[ei] tailles? (?:bau)?gr(?:o|oe)ssen? (?:типо)?размер\w*"
)
_FILLERS = (
    r"linear\w* lineaires? линеин\w* mm мм "
    r"resist\w* proof free protect\w* protett\w* protezion\w* proteg\w* anti non "
    r"bestandig\w* geschutzt\w* schutz стоик\w* устоичив\w* защит\w* "
    r"steel acciaio acier stahl стал\w* plated plating coated coating finish treatment "
    r"finitura trattamento finition traitement beschicht\w* покрыти\w* "
    "for with in of to and against the an per con di da alla contro pour avec de du en la "
    "contre fur mit aus gegen und для из с от к на"
)


def _any_of(words: str) -> str:
    return f"(?:{'|'.join(words.split())})"


SLIDER_WORD = re.compile(_any_of(_SLIDERS))
RAIL_WORD = re.compile(_any_of(_RAILS))
SIZE_WORD = re.compile(_any_of(_SIZES))
FILLER = re.compile(_any_of(_FILLERS))
_MEANINGS = {meaning: tuple(stems.split()) for meaning, stems in _STEMS.items()}
# As in "Flanschwagen".
_COMPOUND = re.compile(rf"(\w{{4,}}?){_any_of(f'{_SLIDERS} {_RAILS}')}")
_ENDING = re.compile(r"(?<=\w{4})(?:e[nrs]?|s|[aio]|[аеиоуыья]{1,2}|[иы]х)$")


def folded(text: str) -> str:
    """In lower case and without accents, which not every keyboard has."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if unicodedata.category(letter) not in ("Mn", "Cf"))


def meaning_of(word: str) -> str:
    """The English word that a folded one stands for; empty if it is not listed."""
    return next((meaning for meaning, stems in _MEANINGS.items() if word.startswith(stems)), "")


def names_a_guide(word: str) -> bool:
    return any(kind.fullmatch(word) for kind in (SLIDER_WORD, RAIL_WORD, _COMPOUND))


def stem_of(word: str) -> str:
    """Without the ending of a plural, a gender or a compound."""
    compound = _COMPOUND.fullmatch(word)
    return _ENDING.sub("", compound[1] if compound else word)

"""The words of headings and units, in English, Italian, French and Russian."""

import re
import unicodedata
from functools import lru_cache

_NOT_LETTERS = re.compile(r"[\W_]+")
_LONGEST = 120


@lru_cache(maxsize=4096)
def _fold(text: str) -> str:
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return _NOT_LETTERS.sub(" ", "".join(letters).casefold()).strip()


def fold(text: str) -> str:
    """Without case, accents and punctuation: `Q.tà` is `q ta`."""
    return _fold(text[:_LONGEST])


def names(listed: str) -> frozenset[str]:
    """Comma-separated names, folded and without spaces."""
    return frozenset(key(name) for name in listed.split(","))


def key(text: str) -> str:
    return fold(text).replace(" ", "")


CODE = names(
    "code, codes, order code, ordering code, product code, item code, part code, article code,"
    "part number, part no, part nr, p/n, item number, article number, article no, sku,"
    "catalogue number, catalog number, codice, cod, codice articolo, cod art, codice prodotto,"
    "codice ordine, codice di ordinazione, code article, code produit, code de commande,"
    "référence article, référence produit, артикул, арт, код, код заказа, код товара"
)
MAYBE_CODE = names(
    "item, items, item no, item name, article, part, product, model, name, reference, ref,"
    "description, designation, articolo, art, voce, prodotto, modello, descrizione, produit,"
    "modèle, наименование, обозначение, товар, изделие, модель, номенклатура, позиция"
)
UNIT = names(
    "unit, units, uom, unit of measure, price unit, per, unità, um, udm, unità di misura, unité,"
    "unité de mesure, ед, ед изм, единица, единица измерения"
)
NOTE = names(
    "note, notes, comment, comments, remark, remarks, nota, commento, commenti, remarque,"
    "remarques, commentaire, observations, примечание, примечания, комментарий"
)
EACH = names(
    "each, ea, pc, pcs, piece, pieces, unit, units, no, nos, off, pz, pezzo, pezzi, n, nr, cad,"
    "cadauno, pce, pces, u, un, unité, unités, unità, stk, шт, штук, штука, штуки, ед"
)
METRE = names("m, metre, metres, meter, meters, mt, metro, metri, м, метр, метров, пог м, п м, м п")
TOTAL = names("total, totals, subtotal, grand total, sum, totale, total général, итого, всего")

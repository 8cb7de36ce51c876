"""The words of headings and units, in English, German, Italian, French and Russian."""

import re

from catalog.words import any_word as any_word  # noqa: PLC0414
from catalog.words import fold as fold  # noqa: PLC0414

# A no-break space after a capital may be the Cyrillic К, read as Mac Roman.
_WORD = re.compile(r"(?:[^\s×°Ø–]|(?<=[A-Z])\xa0)+")


def names(listed: str) -> frozenset[str]:
    """Comma-separated names, folded and without spaces."""
    return frozenset(key(name) for name in listed.split(","))


def key(text: str) -> str:
    return fold(text).replace(" ", "")


def beyond_ascii(text: str) -> list[str]:
    """The words whose reading depends on the file's encoding."""
    return [] if text.isascii() else [w for w in _WORD.findall(text[:1000]) if not w.isascii()]


CODE = names(
    "code, codes, order code, ordering code, product code, item code, part code, article code,"
    "part number, part no, part nr, p/n, item number, article number, article no, sku,"
    "catalogue number, catalog number, codice, cod, codice articolo, cod art, codice prodotto,"
    "codice ordine, codice di ordinazione, code article, code produit, code de commande,"
    "référence article, référence produit, артикул, арт, код, код заказа, код товара,"
    "artikelnummer, artikelnr, art nr, teilenummer, teile nr, sachnummer, bestellnummer, "
    "bestell nr,"
    "bestellcode, bestellbezeichnung, materialnummer, material number, bauteilnummer, mpn,"
    "manufacturer part number, mfr part number, mfg part no, vendor part number,"
    "supplier part number, herstellernummer, herstellerteilenummer"
)
MAYBE_CODE = names(
    "item, items, item no, item name, article, part, product, model, name, reference, ref,"
    "description, designation, articolo, art, voce, prodotto, modello, descrizione, produit,"
    "modèle, наименование, обозначение, товар, изделие, модель, номенклатура, позиция, part name, "
    "parts,"
    "component, components, component number, material, type, artikel, teil, bauteil, komponente,"
    "bezeichnung, benennung, beschreibung, typ, produkt, kurztext"
)
UNIT = names(
    "unit, units, uom, unit of measure, price unit, per, unità, um, udm, unità di misura, unité,"
    "unité de mesure, ед, ед изм, единица, единица измерения, un, base unit,"
    "einheit, me, mengeneinheit, basismengeneinheit, bme"
)
NOTE = names(
    "note, notes, comment, comments, remark, remarks, nota, commento, commenti, remarque,"
    "remarques, commentaire, observations, примечание, примечания, комментарий,"
    "bemerkung, bemerkungen, anmerkung, anmerkungen, hinweis, kommentar, notiz"
)
EACH = names(
    "each, ea, pc, pcs, piece, pieces, unit, units, no, nos, off, pz, pezzo, pezzi, n, nr, cad,"
    "cadauno, pce, pces, u, un, unité, unités, unità, stk, шт, штук, штука, штуки, ед, st, stck, "
    "stück"
)
METRE = names(
    "m, metre, metres, meter, meters, mt, metro, metri, lfm, м, метр, метров, пог м, п м, м п"
)
TOTAL = names(
    "total, totals, subtotal, grand total, sum, totale, total général, итого, всего, summe, gesamt"
)
LENGTH = any_word("length, len, l, lg, *länge, *laenge, lunghezza, lungh, longueur, длина")
POSITION = any_word(
    "item, pos, position, line, row, no, nr, n, id, index, find, lfd, zeile, riga, repère, поз, п п"
)
# Figures that change neither a price nor a quantity.
HARMLESS = any_word(
    "*weight, mass, *gewicht, masse, peso, poids, вес, масса, kg, rev, revision, version, size,"
    "größe, grösse, taglia, taille, размер, width, height, thickness, diameter, *breite, *höhe,"
    "dicke, stock, *bestand, lager*, giacenza, остаток, date, datum, data, дата, valid*, gültig*,"
    "lead, delivery, lieferzeit, days, weeks, week, year, ean, gtin, barcode, hs, customs, zoll*,"
    "group, *gruppe, gruppo, category, class, page, sheet, seite, drawing, zeichnung*, plant, werk,"
    "*number, *nummer, code, supplier, vendor, lieferant, vat, tax, mwst, ust, iva, tva, ндс,"
    "hand, available, status, volume, density, area"
)

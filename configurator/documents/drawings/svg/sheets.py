"""A configuration's drawing as SVG: a full sheet, or a small panel. An accessory gives ""."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from calculations.text import ENGLISH, Text, Voice
from catalog.configuration import Configuration
from configurator.documents.drawings import markup
from configurator.documents.drawings.breaks import project
from configurator.documents.drawings.model import Drawing, View
from configurator.documents.drawings.svg.views import Picture, draw_view
from configurator.documents.drawings.views import drawing_of
from configurator.engine.kit import Kit, KitRail

_HEADING = f' fill="{markup.INK}" font-weight="bold"'
_CENTRED = ' text-anchor="middle"'


@dataclass(frozen=True, slots=True)
class _Frame:
    """The room for a view's shapes; its dimensions stand around it."""

    width: float
    height: float
    least_rail_width: float = 0


@dataclass(frozen=True, slots=True)
class _Format:
    width: int
    least_height: int
    margin: float
    gap: float
    font_size: float
    detailed: bool
    section_column: float
    side: _Frame
    section: _Frame
    slider: _Frame


_SHEET = _Format(
    width=760,
    least_height=0,
    margin=16,
    gap=22,
    font_size=12,
    detailed=True,
    section_column=270,
    side=_Frame(660, 64, least_rail_width=24),
    section=_Frame(170, 130),
    slider=_Frame(370, 110),
)
_PANEL = _Format(
    width=360,
    least_height=230,
    margin=4,
    gap=6,
    font_size=10,
    detailed=False,
    section_column=132,
    side=_Frame(312, 30, least_rail_width=12),
    section=_Frame(80, 70),
    slider=_Frame(176, 50),
)


def _frame_for(plan: View) -> _Frame:
    """A rail is a strip, a section is cut to show its rails large, and a plate is shown whole."""
    if plan.features is None:
        return _Frame(560, 250)
    is_strip = plan.box.height <= plan.features.rail_width_mm
    return _SHEET.side if is_strip else _Frame(560, 130, least_rail_width=64)


def drawing_svg(drawing: Drawing, voice: Voice) -> str:
    return _Page(_SHEET, voice).draw(drawing)


def sheet_svg(
    configuration: Configuration,
    voice: Voice = ENGLISH,
    spacing_mm: float | None = None,
    mounted: KitRail | None = None,
) -> str:
    drawing = drawing_of(configuration, spacing_mm, mounted)
    return drawing_svg(drawing, voice) if drawing else ""


def panel_svg(
    configuration: Configuration,
    voice: Voice = ENGLISH,
    spacing_mm: float | None = None,
    mounted: KitRail | None = None,
) -> str:
    drawing = drawing_of(configuration, spacing_mm, mounted)
    return _Page(_PANEL, voice).draw(drawing) if drawing else ""


def kit_sheets(kit: Kit, voice: Voice, spacing_mm: float | None) -> list[tuple[str, str]]:
    """The name and the sheet of each rail that differs from the other. A custom block has none."""
    sheets = (
        (
            rail.name,
            sheet_svg(rail.configuration, voice, spacing_mm, rail if kit.is_placed else None),
        )
        for rail in kit.rails
    )
    return list(dict.fromkeys(sheets)) if kit.is_orderable else []


def kit_panel(kit: Kit, voice: Voice, spacing_mm: float | None) -> str:
    first = kit.rails[0]
    return panel_svg(first.configuration, voice, spacing_mm, first if kit.is_placed else None)


@dataclass(frozen=True, slots=True)
class _Cell:
    view: View
    frame: _Frame
    left: float
    width: float


@dataclass(slots=True)
class _Page:
    """Fills a format from the top down."""

    format: _Format
    voice: Voice
    y: float = 0
    broken: bool = False
    parts: list[str] = field(default_factory=list)

    def draw(self, drawing: Drawing) -> str:
        page = self.format
        self.y = page.margin
        for cells in self._rows(drawing):
            self._row(cells)
        body, self.parts, body_height = "".join(self.parts), [], self.y
        self.y = 0
        self._footer(drawing)
        needed = body_height + self.y + page.margin
        height = max(math.ceil(needed), page.least_height)
        spare = height - needed
        content = markup.shifted(body, 0, spare / 2)
        content += markup.shifted("".join(self.parts), 0, body_height + spare)
        title = self.voice.say(drawing.title)
        return markup.document(title, content, page.width, height, page.font_size)

    def _rows(self, drawing: Drawing) -> Iterator[list[_Cell]]:
        page = self.format
        left, width, column = page.margin, page.width - 2 * page.margin, page.section_column
        if drawing.side:
            yield [_Cell(drawing.side, page.side, left, width)]
        if drawing.section and drawing.slider:
            yield [
                _Cell(drawing.section, page.section, left, column),
                _Cell(drawing.slider, page.slider, left + column, width - column),
            ]
        elif drawing.section:
            # On a sheet it stays under its heading.
            yield [_Cell(drawing.section, page.section, left, column if page.detailed else width)]
        elif drawing.slider:
            yield [_Cell(drawing.slider, page.slider, left, width)]
        for plan in drawing.plans:
            yield [_Cell(plan, _frame_for(plan), left, width)]

    def _row(self, cells: Sequence[_Cell]) -> None:
        if self.format.detailed:
            self.y += max(self._heading(cell) for cell in cells) + 10
        pictures = [self._picture(cell) for cell in cells]
        height = max(picture.height for picture in pictures)
        for cell, picture in zip(cells, pictures, strict=True):
            top = self.y + (height - picture.height) / 2
            self.parts.append(picture.at(cell.left + cell.width / 2, top))
        self.y += height + self.format.gap

    def _heading(self, cell: _Cell) -> float:
        return self._words(
            self.voice.say(cell.view.title), cell.left, cell.width - 20, self.y, _HEADING
        )

    def _picture(self, cell: _Cell) -> Picture:
        view, frame, size = cell.view, cell.frame, self.format.font_size
        projection = project(view, frame.width, frame.height, frame.least_rail_width)
        self.broken |= len(projection.windows) > 1
        picture = draw_view(view, projection, self.voice, size, self.format.detailed)
        if view.caption is None:
            return picture
        middle, bottom, content = projection.x(view.box.right) / 2, picture.bottom, picture.markup
        for line in markup.wrap(self.voice.say(view.caption), size, cell.width):
            bottom += size + 3
            content += markup.text(line, middle, bottom - 2, _CENTRED)
        return Picture(content, picture.left, picture.top, picture.right, bottom)

    def _footer(self, drawing: Drawing) -> None:
        page = self.format
        width = page.width - 2 * page.margin
        if page.detailed:
            self.parts.append(f'<path stroke="#d5dae1" d="M{page.margin} -6h{width}"/>')
        for notes in self._notes(drawing):
            paragraph = " ".join(map(self.voice.say, notes))
            self.y += self._words(paragraph, page.margin, width, self.y)

    def _notes(self, drawing: Drawing) -> Iterator[Sequence[Text]]:
        unit = self.voice.symbol("mm")
        if not self.format.detailed:
            yield [Text("Envelope drawing. Unit: {unit}", unit=unit)]
            return
        shortened = [Text("The rail is shortened at the break marks.")] if self.broken else []
        if drawing.side:
            yield [*drawing.side.notes, *shortened]
        if drawing.plans:
            yield [*(note for plan in drawing.plans for note in plan.notes), *shortened]
        if drawing.notes:
            yield drawing.notes
        envelope = Text(
            "Envelope drawing from catalogue dimensions. Unit: {unit}. "
            "Outlines without a dimension are schematic.",
            unit=unit,
        )
        yield [envelope]

    def _words(self, words: str, left: float, width: float, top: float, paint: str = "") -> float:
        """Write a paragraph and return its height."""
        size = self.format.font_size
        lines = markup.wrap(words, size, width)
        for index, line in enumerate(lines):
            self.parts.append(markup.text(line, left, top + size + index * 1.35 * size, paint))
        return len(lines) * 1.35 * size

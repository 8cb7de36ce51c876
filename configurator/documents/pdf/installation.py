"""The installation sheet as a PDF."""

from django.utils import timezone

from calculations.text import Text
from catalog import store
from configurator.documents.drawings.facing import facing_key, facing_svgs
from configurator.documents.pdf.blocks import Part, footer, picture
from configurator.documents.pdf.typeset import typeset
from configurator.engine.installation import Chapter, Installation, installation_of
from configurator.engine.kit import Kit
from configurator.engine.placement import Placement
from configurator.web.formats import day
from configurator.web.voice import current_voice, say


def installation_pdf(kit: Kit, placement: Placement, axis: Text | None = None) -> bytes:
    """In the current voice, for the `axis` of a machine if it names one. Raises NotInstallable."""
    sheet, date = installation_of(kit, placement), day(timezone.localdate())
    data = {
        "name": Text("Installation sheet"),
        "title": sheet.line_title,
        "subject": f"{say(axis)} · {sheet.kit_name}" if axis else sheet.kit_name,
        "date": date,
        "footer": footer(store.current().version, date),
        "warning": Text("Warning"),
        "chapters": [_chapter(chapter, kit) for chapter in sheet.chapters],
        "doubts": _doubts(sheet),
        "sources": (Text("Sources"), sheet.sources),
    }
    return typeset("installation.typ", data)


def _chapter(chapter: Chapter, kit: Kit) -> Part:
    svgs = facing_svgs(kit, current_voice()) if chapter.shows_facing else []
    return {
        "title": chapter.title,
        "facts": [(fact.label, fact.value, fact.source) for fact in chapter.facts],
        "notes": [(note.words, note.source, note.is_warning) for note in chapter.notes],
        "procedures": [(each.title, each.steps, each.source) for each in chapter.procedures],
        "pictures": [picture(svg, name) for name, svg in svgs],
        "key": facing_key(kit) if svgs else "",
    }


def _doubts(sheet: Installation) -> Part:
    return {
        "title": Text("Corrections to the catalogue"),
        "head": (Text("Subject"), Text("Printed"), Text("Used"), Text("Why")),
        "rows": [(c.subject, c.printed, c.used, c.reason, c.source) for c in sheet.doubts],
    }

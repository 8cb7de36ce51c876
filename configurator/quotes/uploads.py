"""Keeps an uploaded list for its preview, and reads the choices that are made there."""

import hashlib
import zlib
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import timedelta
from urllib.parse import urlencode
from uuid import UUID

from django.contrib.sessions.backends.base import SessionBase
from django.db.models.functions import Length
from django.http import QueryDict
from django.utils import timezone

from calculations.text import Text
from configurator.importing.tables.choices import DECIMAL_MARKS, IGNORE, Choices
from configurator.importing.tables.columns import Reading, letter
from configurator.importing.tables.rows import shown
from configurator.quotes.contact import printable
from configurator.quotes.models import Upload

GONE = Text("That list is no longer open. Upload it again.")
FILE_NOT_KEPT = Text("The file could not be kept. Choose it again.")
_KEPT_FOR = timedelta(hours=4)
_MOST_BYTES_IN_ALL = 200_000_000
_MOST_IN_A_SESSION = 5
_SESSION = "uploads"
_CHOICES = ("sheet", "column-", "decimal_mark", "levels")
_MOST_CHOICES = 300


def keep(session: SessionBase, name: str, content: bytes | str) -> UUID:
    packed = zlib.compress(
        content.encode(errors="replace") if isinstance(content, str) else content, 1
    )
    upload = Upload.objects.create(
        name=printable(name)[:200],
        is_pasted=isinstance(content, str),
        content=packed,
        size=len(packed),
    )
    own = [str(upload.pk), *session.get(_SESSION, [])]
    session[_SESSION] = own[:_MOST_IN_A_SESSION]
    Upload.objects.filter(pk__in=own[_MOST_IN_A_SESSION:]).delete()
    prune()
    return upload.pk


def prune() -> None:
    """Anyone can upload, so the oldest also go when all together grow too large."""
    Upload.objects.filter(created_at__lt=timezone.now() - _KEPT_FOR).delete()
    total = 0
    for created_at, size in Upload.objects.order_by("-created_at").values_list(
        "created_at", "size"
    ):
        if (total := total + size) > _MOST_BYTES_IN_ALL:
            Upload.objects.filter(created_at__lte=created_at).delete()
            return


def kept(session: SessionBase, upload_id: UUID) -> tuple[str, bytes | str] | None:
    """Its name and content, for the visitor who uploaded it."""
    is_own = str(upload_id) in session.get(_SESSION, [])
    upload = Upload.objects.filter(pk=upload_id).first() if is_own else None
    if upload is None:
        return None
    content = zlib.decompress(upload.content)
    return upload.name, content.decode() if upload.is_pasted else content


def keep_preview(upload_id: UUID, stamp: str, html: str) -> None:
    packed = zlib.compress(html.encode(errors="replace"), 1)
    Upload.objects.filter(pk=upload_id).update(
        preview=packed, preview_of=stamp, size=Length("content") + len(packed)
    )


def kept_preview(upload_id: UUID, stamp: str) -> str | None:
    found = Upload.objects.filter(pk=upload_id, preview_of=stamp)
    packed = found.values_list("preview", flat=True).first()
    return None if packed is None else zlib.decompress(packed).decode()


def still_kept(upload_ids: Collection[str]) -> set[str]:
    kept_ids = Upload.objects.filter(pk__in=upload_ids).values_list("pk", flat=True)
    return set(map(str, kept_ids))


def discard(upload_id: UUID) -> bool:
    """False if another request was first."""
    return bool(Upload.objects.filter(pk=upload_id).delete()[0])


def choices_in(form: QueryDict) -> Choices:
    """Those about columns and rows hold only for the sheet on which they were made."""
    sheet = form.get("sheet", "")
    is_same = sheet in ("", form.get("sheet_seen", sheet))
    roles = (
        (str(form[name]), name.removeprefix("column-"))
        for name in form
        if name.startswith("column-")
    )
    per = form.get("per", "").strip()
    return Choices(
        sheet,
        [(role, column) for role, column in roles if role and is_same],
        DECIMAL_MARKS.get(form.get("decimal_mark", ""), ""),
        frozenset(int(n) for n in form.getlist("left_out") if is_same and _is_whole(n)),
        multiply=form.get("levels") != "listed",
        skip=form.get("skip") == "yes",
        per=int(per) if _is_whole(per) and int(per) else None,
    )


def choice_query(form: QueryDict) -> str:
    """The fields that `choices_in` takes from a parts list's form, to be kept."""
    names = [name for name in form if name.startswith(_CHOICES)][:_MOST_CHOICES]
    return urlencode({name[:20]: str(form[name])[:200] for name in names}, errors="replace")


def _is_whole(typed: str) -> bool:
    return typed.isascii() and typed.isdigit() and len(typed) < 8


def stamp_of(*shown_to_the_user: object) -> str:
    """A form that carries it takes nothing but what was on the screen."""
    return hashlib.sha256(ascii(shown_to_the_user).encode()).hexdigest()[:16]


@dataclass(frozen=True, slots=True)
class ColumnView:
    """`options` are a select's values and labels. The empty value leaves it to the reader."""

    letter: str
    title: str
    samples: list[str]
    options: list[tuple[str, Text]]
    selected: str
    is_used: bool
    is_doubted: bool


def column_views(reading: Reading, roles: Mapping[str, Text]) -> list[ColumnView]:
    labels, views = {**roles, IGNORE: Text("Ignored")}, []
    for at, cells in () if reading.is_prose else reading.filled.items():
        role, is_doubted = reading.roles.get(at, IGNORE), at in reading.doubted
        options = list(labels.items())
        if at not in reading.chosen and is_doubted:
            options.insert(0, ("", Text("Choose…")))
        elif at not in reading.chosen:
            options = [("" if value == role else value, label) for value, label in options]
        samples = list(dict.fromkeys(shown(cell)[:40] for cell in cells[:20]))[:3]
        selected = role if at in reading.chosen else ""
        views.append(
            ColumnView(
                letter(at),
                shown(reading.title(at)),
                samples,
                options,
                selected,
                role != IGNORE,
                is_doubted,
            )
        )
    return views


def reading_lines(reading: Reading, roles: Mapping[str, Text]) -> list[Text]:
    """The same as `column_views`, in sentences."""
    lines = [Text("Sheet: {name}", name=reading.sheet.name)] if len(reading.sheet_names) > 1 else []
    for at, role in sorted(reading.roles.items()):
        if role != IGNORE:
            lines.append(
                Text(
                    "{role}: column {letter}, {name}",
                    role=roles[role],
                    letter=letter(at),
                    name=reading.quoted([at]),
                )
            )
    if ignored := [at for at in reading.ignored if at not in reading.doubted]:
        lines.append(Text("Ignored: {names}", names=[f"“{reading.name(at)}”" for at in ignored]))
    return lines

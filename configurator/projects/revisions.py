"""Saving a project as a revision, and finding one again."""

import hashlib
import json
import math
from dataclasses import asdict, replace
from datetime import date
from typing import NamedTuple

from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from calculations.text import Text
from configurator.engine.projects.as_json import project_json
from configurator.engine.projects.model import Outcome, Project
from configurator.engine.projects.sizing import SizedProject
from configurator.projects.models import KEY_LENGTH, SavedProject, SavedRevision

MOST_BYTES = 100_000
_SAME_FIGURE = 1e-6  # Servers may differ in a float's last digits.


class TooLarge(Exception):
    message = Text(
        "This machine is too large to save: the limit is {size} kB. Download its file, or remove "
        "some moves or load cases.",
        size=MOST_BYTES // 1000,
    )


class Revision(NamedTuple):
    number: int
    date: date
    key: str


def find(key: str) -> SavedRevision | None:
    if len(key) != KEY_LENGTH or not (key.isascii() and key.isalnum()):
        return None
    return SavedRevision.objects.filter(key=key).first()


def revision_of(project: Project) -> Revision | None:
    stored = unchanged_revision(project)
    return label_of(stored) if stored else None


def unchanged_revision(project: Project) -> SavedRevision | None:
    """The revision that it was opened from, if it is still that, as saved or as ordered.

    A sized project must also have come to the results that were saved.
    """
    stored = find(project.saved_as)
    if stored and (_is_unchanged(project, stored) or _is_as_ordered(project, stored)):
        return stored
    return None


def _is_as_ordered(project: Project, stored: SavedRevision) -> bool:
    """Ordering turns the kits that were recommended into chosen ones."""
    saved = stored.project
    if len(project.members) != len(saved.members):
        return False
    for own, then in zip(project.members, saved.members, strict=True):
        if own.outcome and own.design.guide and not then.design.guide:
            design = replace(then.design.to_recommend, guide=own.design.guide)
            saved = saved.with_member(replace(then, design=design))
    return project_json(project) == project_json(saved) and not rated_otherwise(stored, project)


def label_of(stored: SavedRevision) -> Revision:
    return Revision(stored.number, timezone.localdate(stored.saved_at), stored.key)


def latest_after(stored: SavedRevision) -> Revision | None:
    later = SavedRevision.objects.filter(saved=stored.saved_id, number__gt=stored.number)
    latest = later.order_by("number").last()
    return label_of(latest) if latest else None


def _is_unchanged(project: Project, stored: SavedRevision) -> bool:
    return project_json(project) == json.loads(stored.body) and not rated_otherwise(stored, project)


def rated_otherwise(stored: SavedRevision, project: Project) -> list[str]:
    """The axes of the revision's project whose outcome is not the one that was saved."""
    return [
        member.name
        for member, then in zip(project.members, stored.outcomes, strict=True)
        if member.outcome and not _is_same(member.outcome, Outcome(**then))
    ]


def _is_same(now: Outcome, then: Outcome) -> bool:
    figures = (now.life_km, then.life_km), (now.static_safety, then.static_safety)
    return (now.kit, now.passes) == (then.kit, then.passes) and all(
        a == b if a is None or b is None else math.isclose(a, b, rel_tol=_SAME_FIGURE)
        for a, b in figures
    )


def save(sized: SizedProject, sender: str) -> SavedRevision:
    """The revision that holds the project: its next, unless one has it already. Raises TooLarge.

    `sender` tells browsers apart: two people who save the same picture must not share a project.
    """
    project = sized.project
    body = json.dumps(project_json(project), ensure_ascii=False, separators=(",", ":"))
    if len(body.encode()) > MOST_BYTES:
        raise TooLarge
    with transaction.atomic():
        saved, after = _locked(project, f"{sender}\n{body}")
        candidates = Q(number__in=(after, saved.last_number)) | Q(after=after)
        for stored in saved.revisions.filter(candidates, name=project.name).order_by("number"):
            if _is_unchanged(project, stored):
                return stored
        saved.last_number, saved.saved_at = saved.last_number + 1, timezone.now()
        saved.save()
        return saved.revisions.create(
            number=saved.last_number,
            after=after,
            saved_at=saved.saved_at,
            name=project.name,
            author=project.author,
            search_text=f"{project.name}\n{project.author}".casefold(),
            body=body,
            outcomes=[asdict(member.outcome or Outcome()) for member in project.members],
        )


def _locked(project: Project, first_save: str) -> tuple[SavedProject, int]:
    """With the number of the revision that it came from. An erased project starts afresh."""
    projects, opened = SavedProject.objects.select_for_update(), find(project.saved_as)
    if opened and (saved := projects.filter(pk=opened.saved_id).first()):
        return saved, opened.number
    digest = hashlib.sha256(first_save.encode()).hexdigest()
    return projects.get_or_create(first_save=digest)[0], 0

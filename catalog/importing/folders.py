"""Which files a line's folder holds, and the tables they fill."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from django.db.models import Model

from catalog import models
from catalog.importing.problems import Problem, choose_from
from catalog.importing.tables import Table
from catalog.snapshot import REFERENCE

M = TypeVar("M", bound=Model)

_SHARED: dict[str, type[Model]] = {
    "series.csv": models.Series,
    "options.csv": models.Option,
    "accessories.csv": models.Accessory,
    "factors.csv": models.Spec,
    "limits.csv": models.Spec,
    "mounting.csv": models.Spec,
    "dimensions.csv": models.Spec,
    "properties.csv": models.Spec,
    "corrections.csv": models.Correction,
    "applications.csv": models.Application,
    "specials.csv": models.Special,
}
_BY_KIND: dict[str, dict[str, type[Model]]] = {
    "roller": {
        "roller_bodies.csv": models.RollerBody,
        "roller_sliders.csv": models.RollerSlider,
        "roller_rails.csv": models.RollerRail,
        "tracks.csv": models.Track,
        "systems.csv": models.System,
    },
    "ball": {"ball_blocks.csv": models.BallBlock, "ball_rails.csv": models.BallRail},
}
_OPTIONAL = {
    "accessories.csv", "applications.csv", "corrections.csv", "dimensions.csv", "mounting.csv",
    "properties.csv", "specials.csv",
}  # fmt: skip
_OPTIONAL_FOR_REFERENCES = {"limits.csv", "options.csv"}
_NEVER_EMPTY = {"line.csv", "series.csv", *_BY_KIND["roller"], *_BY_KIND["ball"]}


@dataclass
class Folder:
    path: Path
    problems: list[Problem]
    kind: str = "roller"
    tables: dict[type[Model], Table[Any]] = field(default_factory=dict)
    name: str = ""  # The path may be ".".

    def __post_init__(self) -> None:
        self.name = self.name or self.path.name

    def __getitem__(self, model: type[M]) -> Table[M]:
        return self.tables.get(model) or Table(model, self.path, self.problems)

    @property
    def sliders(self) -> Table[models.RollerSlider | models.BallBlock]:
        return self[models.BallBlock] if self.kind == "ball" else self[models.RollerSlider]

    @property
    def rails(self) -> Table[models.RollerRail | models.BallRail]:
        return self[models.BallRail] if self.kind == "ball" else self[models.RollerRail]

    @property
    def is_reference(self) -> bool:
        return any(row.cells["ordering_key"] == REFERENCE for row in self[models.Line].rows)

    def read(self, contents: dict[str, bytes]) -> None:
        self._read_file("line.csv", models.Line, contents)
        self.kind = self._kind(contents)
        expected = _SHARED | _BY_KIND[self.kind]
        for name, model in expected.items():
            self._read_file(name, model, contents)
        for name in contents.keys() - {"line.csv", *expected}:
            remedy = choose_from(name, expected.keys() - contents)
            message = f"A {self.kind} line has no such file. {remedy}"
            self.problems.append(Problem(self.path / name, 0, "", message))

    def _kind(self, contents: dict[str, bytes]) -> str:
        """As declared; failing that, as the files suggest, so that they are still checked."""
        for row in self[models.Line].rows:
            if row.record.kind in _BY_KIND:
                return row.record.kind
        return "ball" if "ball_blocks.csv" in contents else "roller"

    def _read_file(self, name: str, model: type[Model], contents: dict[str, bytes]) -> None:
        path = self.path / name
        table = self.tables.setdefault(model, Table(model, path, self.problems))
        if name in contents:
            table.read(path, contents[name])
        elif name not in _OPTIONAL and not (self.is_reference and name in _OPTIONAL_FOR_REFERENCES):
            table.refuse(path, 0, "", "The file is missing. Copy it from a line of the same kind.")
        if name in _NEVER_EMPTY and table.complete and not table.rows:
            table.refuse(path, 0, "", "The file has no rows. Add one.")

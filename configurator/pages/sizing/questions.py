"""The three plain questions: the frame, the surroundings and the job."""

from dataclasses import dataclass, replace
from typing import get_args

from calculations.text import Text
from configurator.engine.design.words import DIRT_LABELS, FRAME_LABELS, JOB_LABELS
from configurator.engine.recommending.application import Application, Dirt, Frame, Job
from configurator.web.entries import Entries

APPLICATION_FIELDS = ("frame", "dirt", "job")
# One choice on the page, and the environment and the dirt that it stands for.
SURROUNDINGS = {
    "clean": ("indoor", "clean"),
    "dusty": ("indoor", "dusty"),
    "outdoor": ("outdoor", "dusty"),
    "corrosive": ("corrosive", "dusty"),
}


@dataclass(frozen=True, slots=True)
class Question:
    name: str
    title: Text
    answers: dict[str, Text]


QUESTIONS = (
    Question("frame", Text("What are the rails screwed to?"), FRAME_LABELS),
    Question(
        "surroundings",
        Text("Where does it work?"),
        {**DIRT_LABELS, "outdoor": Text("Outdoors"), "corrosive": Text("Washed down")},
    ),
    Question("job", Text("What is its job?"), JOB_LABELS),
)


def take_surroundings(entries: Entries) -> None:
    """Only a new answer counts, as a link may pair any environment with any dirt."""
    typed = entries.typed
    answer, environment = typed.pop("surroundings", ""), typed.get("environment") or "indoor"
    present = typed.get("dirt") if environment == "indoor" else environment
    if answer in SURROUNDINGS and answer != present:
        typed["environment"], typed["dirt"] = SURROUNDINGS[answer]


def assumes_nothing(entries: Entries) -> bool:
    """The link of a design without an application says so, until a question is answered."""
    typed = entries.typed
    return typed.get("assume") == "no" and not any(map(typed.get, APPLICATION_FIELDS))


def read_given_application(entries: Entries) -> Application | None:
    typed = entries.typed
    # Pages always count the forces, and released ones rated a link without answers as it stood.
    if "forces" in typed:
        typed.setdefault("assume", "no")
    if assumes_nothing(entries):
        entries.text("assume")
        return None
    if typed.get("environment") in ("outdoor", "corrosive") and not typed.get("dirt"):
        typed["dirt"] = "dusty"
    application = replace(read_application(entries), is_offset_given=False)
    entries.kept = application_fields(application) | entries.kept
    return application


def read_application(entries: Entries) -> Application:
    return Application(
        entries.choice("frame", get_args(Frame), "machined", Text("Frame")),
        entries.choice("dirt", get_args(Dirt), "clean", Text("Dirt")),
        entries.choice("job", get_args(Job), "handling", Text("Job")),
        bool(entries.typed.get("sideways_mm")),
    )


def application_fields(application: Application | None) -> dict[str, str]:
    if application is None:
        return {"assume": "no"}
    return {name: getattr(application, name) for name in APPLICATION_FIELDS}


def answers_of(application: Application | None, environment: str) -> dict[str, str]:
    """An answer is empty where the design has none."""
    given = application_fields(application)
    surroundings = given.get("dirt", "") if environment == "indoor" else environment
    return {name: given.get(name, "") for name in ("frame", "job")} | {"surroundings": surroundings}

"""The three plain questions: the frame, the surroundings and the job."""

from dataclasses import dataclass
from typing import get_args

from calculations.text import Text
from configurator.engine.recommending.application import Application, Dirt, Frame, Job
from configurator.web.entries import Entries

APPLICATION_FIELDS = ("frame", "dirt", "job")
# One choice on the page, and the environment and the dirt that it stands for.
_SURROUNDINGS = {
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
    Question(
        "frame",
        Text("What are the rails screwed to?"),
        {
            "machined": Text("Machined seats"),
            "profile": Text("Aluminium profile"),
            "welded": Text("Welded frame"),
        },
    ),
    Question(
        "surroundings",
        Text("Where does it work?"),
        {
            "clean": Text("Clean air"),
            "dusty": Text("Dust"),
            "outdoor": Text("Outdoors"),
            "corrosive": Text("Washed down"),
        },
    ),
    Question(
        "job",
        Text("What is its job?"),
        {
            "handling": Text("Moving a load"),
            "precision": Text("Precise positioning"),
            "manual": Text("Pushed by hand"),
        },
    ),
)


def take_surroundings(entries: Entries) -> None:
    if chosen := _SURROUNDINGS.get(entries.typed.pop("surroundings", "")):
        entries.typed["environment"], entries.typed["dirt"] = chosen
    elif entries.typed.get("environment") in ("outdoor", "corrosive"):
        entries.typed["dirt"] = "dusty"


def read_application(entries: Entries) -> Application:
    return Application(
        entries.choice("frame", get_args(Frame), "machined", Text("Frame")),
        entries.choice("dirt", get_args(Dirt), "clean", Text("Dirt")),
        entries.choice("job", get_args(Job), "handling", Text("Job")),
        bool(entries.typed.get("sideways_mm")),
    )


def answers_of(application: Application, environment: str) -> dict[str, str]:
    surroundings = application.dirt if environment == "indoor" else environment
    return {"frame": application.frame, "surroundings": surroundings, "job": application.job}

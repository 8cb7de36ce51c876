"""How the questions are grouped into steps, and what each says."""

from dataclasses import dataclass

from calculations.text import Text


@dataclass(frozen=True, slots=True)
class Step:
    """`parts` are questions, or one of the composite parts `length`, `loads` and `order`."""

    id: str
    title: Text
    parts: tuple[str, ...]


_ENDING = (Step("loads", Text("Loads"), ("loads",)), Step("order", Text("Order"), ("order",)))
STEPS = {
    "roller": (
        Step("rail", Text("Rail type"), ("line", "system")),
        Step("size", Text("Size and length"), ("size", "holes", "length")),
        Step(
            "slider",
            Text("Slider"),
            ("slider", "sliders_per_rail", "second_hand", "arrangement", "hand"),
        ),
        Step("preload", Text("Preload"), ("preload",)),
        Step("finish", Text("Seal and finish"), ("seal", "wipers", "treatment")),
        *_ENDING,
    ),
    "ball": (
        Step("rail", Text("Block shape"), ("line", "shape", "mounting")),
        Step("slider", Text("Size and block"), ("size", "slider", "sliders_per_rail")),
        Step("size", Text("Rail"), ("holes", "length")),
        Step("preload", Text("Accuracy and preload"), ("accuracy", "preload")),
        Step("finish", Text("Rails and seals"), ("rails", "seal", "cover")),
        *_ENDING,
    ),
}

HELP = {
    "line": Text(
        "Roller guides are fast and forgive rough frames; ball guides are stiff and exact."
    ),
    "system": Text(
        "One rail, or two under one carriage. A floating rail takes up mounting errors."
    ),
    "size": Text("A larger size carries more and takes more room."),
    "holes": Text("How the rail is screwed to your frame."),
    "slider": Text("The figures are the most that one slider may carry at rest."),
    "sliders_per_rail": Text(
        "Two sliders set apart carry an overhanging load far better than one."
    ),
    "arrangement": Text(
        "Which way two sliders face. Each is strongest on its side with more rollers."
    ),
    "hand": Text(
        "This body cannot be turned round, so it is made with its strong side either way."
    ),
    "second_hand": Text(
        "Rails that face each other see a moment in opposite senses, so they take an A and a B."
    ),
    "preload": Text("How tightly the slider is set in its rail."),
    "seal": Text("What keeps dirt and water out of the bearings."),
    "wipers": Text("These sliders can be had with wipers or without."),
    "shape": Text("The block is the part that runs on the rail and carries your table."),
    "mounting": Text("How your table is screwed to the block."),
    "accuracy": Text("How closely height, width and straightness are held."),
    "rails": Text("Rails ordered together are matched for use side by side."),
    "cover": Text("Covers keep chips out of the rail's screw holes."),
    "treatment": Text("The protection against rust, on both rail and slider."),
}

_ROLL = Text("Rolls the slider about the rail.")
LOAD_HELP = {
    "roller": {
        "radial_n": Text("Presses the rollers onto their track."),
        "axial_n": Text("Pulls the slider out of the rail, or pushes it in."),
        "mx_nm": _ROLL,
        "my_nm": Text("Swings one end of the slider out of the rail."),
        "mz_nm": Text("Presses one end of the slider down and the other up."),
    },
    "ball": {
        "radial_n": Text("Presses the block onto the rail."),
        "lateral_n": Text("Pushes the block sideways, across the rail."),
        "mx_nm": _ROLL,
        "my_nm": Text("Presses one end of the block down and the other up."),
        "mz_nm": Text("Twists the block left or right on the rail."),
    },
}

"""What a drawing says in words about its threads, its lubrication, and dimensions in doubt."""

from collections.abc import Iterator

from calculations.text import AtMost, Text
from catalog.products import BallBlock, Correction, Rail, Slider
from catalog.shoulders import clearance_mm
from catalog.snapshot import Line
from configurator.documents.drawings.parts import thread_depth_mm


def part_notes(line: Line, rail: Rail | None, slider: Slider) -> Iterator[Text]:
    yield from _threads(line, slider)
    if rail and rail.holes == "bottom" and (depth := line.spec("rail_thread_depth_mm", slider)):
        yield Text("The rail's threads are {depth:mm} deep.", depth=depth.value)
    if isinstance(slider, BallBlock):
        yield _underside(line, slider)
    yield from _lubrication(line, slider)
    yield from (_doubt(doubt) for doubt in slider.corrections if doubt.drawn)


def _doubt(doubt: Correction) -> Text:
    if str(doubt.used) in (str(doubt.printed), "as printed"):
        return Text(
            "{subject}: drawn as printed, {printed}. {reason}",
            subject=doubt.subject,
            printed=doubt.printed,
            reason=doubt.reason,
        )
    return Text(
        "{subject}: printed as {printed}, drawn as {used}. {reason}",
        subject=doubt.subject,
        printed=doubt.printed,
        used=doubt.used,
        reason=doubt.reason,
    )


def _underside(line: Line, block: BallBlock) -> Text:
    if room_mm := clearance_mm(line, block):
        return Text(
            "The block's underside is {room:mm} above the rail's seat.", room=AtMost(room_mm)
        )
    return Text("The clearance under the block is not published, so its underside is schematic.")


def _threads(line: Line, slider: Slider) -> Iterator[Text]:
    spec = line.spec("thread_depth_mm", slider)
    if depth_mm := spec.value if spec else thread_depth_mm(slider.thread):
        yield Text("The slider's threads are {depth:mm} deep.", depth=depth_mm)
    elif slider.thread.startswith("M"):
        yield Text("The depth of the slider's threads is not published.")
    if screw := line.spec("through_screw", slider):
        yield Text("From the opposite edge, the same holes take {screw} screws.", screw=screw.text)
    is_open_below = isinstance(slider, BallBlock) and slider.mounting != "top"
    if is_open_below and (screw := line.spec("screw_from_below", slider)):
        yield Text("From below, the block is fixed with {screw} screws.", screw=screw.text)


def _lubrication(line: Line, slider: Slider) -> Iterator[Text]:
    nipple, length = line.spec("nipple", slider), line.spec("nipple_length_mm", slider)
    if nipple and length:
        yield Text(
            "Grease nipple: {size:figures}; it stands out {length:mm} from the block's end.",
            size=nipple.text,
            length=length.value,
        )
    elif nipple:
        yield Text("Lubrication hole: {size:figures}.", size=nipple.text)

"""The rules that a project must keep before it can be sized."""

from collections.abc import Iterator
from dataclasses import replace

from calculations.notices import Notice, error
from calculations.text import Text
from configurator.engine.design.faults import MOST_STATES, stack_faults, states_to_rate
from configurator.engine.projects.model import DEEPEST_STACK, MOST_AXES, Member, Project


def project_faults(project: Project) -> list[Notice]:
    """For one whose designs have no faults of their own. A field is a path in its JSON."""
    if not 1 <= len(project.members) <= MOST_AXES:
        message = Text("A machine has 1 to {most} axes.", most=MOST_AXES)
        return [error("out-of-range", "axes", message)]
    numbered = list(enumerate(project.members))
    faults = [(n, fault) for n, member in numbered for fault in _of_its_place(project, member, n)]
    if not faults:
        designs = [project.design_of(member.name) for member in project.members]
        faults = [(n, f) for n, design in enumerate(designs) for f in stack_faults(design)]
        faults = faults or list(_of_all_together([*map(states_to_rate, designs)]))
    return [replace(fault, field=f"axes[{n}].{fault.field}") for n, fault in faults]


def _of_all_together(states: list[int]) -> Iterator[tuple[int, Notice]]:
    """It is told at the axis that has the most."""
    if len(states) > 1 and sum(states) > MOST_STATES:
        message = Text(
            "Together the axes have {states} states to rate, and the most is {most}. "
            "Use fewer moves, load cases or masses with two places, first on this axis.",
            states=sum(states),
            most=MOST_STATES,
        )
        yield states.index(max(states)), error("stack-too-large", "axis", message)


def _of_its_place(project: Project, member: Member, index: int) -> Iterator[Notice]:
    carriers = {each.name: each.on and each.on.axis for each in project.members}
    if any(member.name == other.name for other in project.members[:index]):
        message = Text("Two axes are named “{name}”. Rename one.", name=member.name)
        yield error("name-taken", "name", message)
    if (mount := member.on) is None:
        return
    if mount.x[1] == mount.z[1]:
        message = Text("An axis cannot travel the way that its sliders face. Change one of them.")
        yield error("option-conflict", "on.z", message)
    if mount.axis not in carriers:
        message = Text("No axis is named “{name}”. Name one so, or correct it.", name=mount.axis)
        yield error("axis-unknown", "on.axis", message)
    stack = [member.name]
    while (carrier := carriers.get(stack[-1])) and carrier not in stack:
        stack.append(carrier)
    if carrier:
        message = Text(
            "{name} would ride on itself. Let one axis stand on the floor.", name=carrier
        )
        yield error("stack-circular", "on.axis", message)
    elif len(stack) > DEEPEST_STACK:
        message = Text(
            "A stack is at most {most} axes high. Enter what rides on the third as its masses.",
            most=DEEPEST_STACK,
        )
        yield error("stack-too-deep", "on.axis", message)

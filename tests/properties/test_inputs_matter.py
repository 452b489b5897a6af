"""Every quantity that a wall model accepts changes some result, is reported unused, or is declared descriptive."""

from typing import get_args

import pytest

from codecheck.inputs.wall_file import wall_from_data
from codecheck.model.fields import Given, Measure, Role
from codecheck.model.part import Part, described_fields, entries
from codecheck.registry import registry
from tests.properties.generated import PAIRS, quantities, result_or_none, rewritten, seeds
from tests.support.walls import place_of


def measures_of(annotation, seen):
    """The descriptions of all quantity fields. A field that several blocks inherit has one."""
    for argument in get_args(annotation):
        yield from measures_of(argument, seen)
    if (
        not get_args(annotation)
        and isinstance(annotation, type)
        and issubclass(annotation, Part)
        and annotation not in seen
    ):
        seen.add(annotation)
        for name, (_, about) in described_fields(annotation).items():
            if isinstance(about, Measure) and about.role is not Role.DESCRIPTIVE:
                yield about, f"{annotation.__name__}.{name}"
            yield from measures_of(annotation.model_fields[name].annotation, seen)


def outcomes(result):
    return [(each.id, each.outcome, each.demand, each.capacity, each.message) for each in result.checks.values()]


def variations(content, entry):
    if entry.path not in quantities(content):
        sizes = ("3", "6", "W5", "W30")
        changed = [rewritten(content, {}) for _ in sizes]
        for copy, size in zip(changed, sizes, strict=True):
            block, key = place_of(copy, entry.path)
            block[key] = size
        return changed
    value = entry.value.value
    return [
        rewritten(content, {entry.path: (entry.value, each)})
        for each in (value * 1.2 or 0.5, value * 0.5, value * 3, value * 0.97)
    ]


def accounted_for(content, ruleset, waiting):
    result = result_or_none(content, ruleset)
    if result is None:
        return
    unused = {note.field for note in result.unused}
    for entry in entries(result.wall):
        if isinstance(entry.value, Given) and entry.about in waiting:
            changed = (result_or_none(each, ruleset) for each in variations(content, entry))
            if (
                entry.role is Role.DESCRIPTIVE
                or entry.path in unused
                or any(each and outcomes(each) != outcomes(result) for each in changed)
            ):
                yield entry.about


@pytest.mark.parametrize("wall_type", registry().wall_types)
def test_no_quantity_is_read_and_then_ignored(wall_type):
    waiting = dict(measures_of(registry().wall_types[wall_type].model, set()))
    given_somewhere = set()
    for content in seeds(wall_type):
        given_somewhere |= {entry.about for entry in entries(wall_from_data(content))}
    for ruleset in (name for wall, name in PAIRS if wall == wall_type):
        for content in seeds(wall_type):
            if any(entry.about in waiting for entry in entries(wall_from_data(content))):
                for about in accounted_for(content, ruleset, waiting):
                    del waiting[about]
    ignored = sorted(name for about, name in waiting.items() if about in given_somewhere)
    assert not ignored, f"read, and yet of no effect: {' '.join(ignored)}"
    assert not waiting, f"given in no example or scenario: {' '.join(sorted(waiting.values()))}"

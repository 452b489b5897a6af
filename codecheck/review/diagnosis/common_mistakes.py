"""Common calculation errors, each modeled as a change to an input, a parameter or a quantity."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum

from codecheck.engine.reevaluation import Change
from codecheck.formula.printing import format_number
from codecheck.model.changes import with_value
from codecheck.model.fields import Given, Measure, Role
from codecheck.model.part import Entry, Part, described_fields, entries
from codecheck.model.wall import Wall
from codecheck.review.upstream_inputs import inputs_behind
from codecheck.rules.calculation import Calculation
from codecheck.rules.parameters import Parameter, Setting
from codecheck.units import NUMBER, SI_LABELS, SIZE_OF, Unit

_SHORT_LIST = 4
# Units further apart than psf and tsf are not mistaken for each other.
_MAX_UNIT_RATIO = 2001


class Likelihood(IntEnum):
    """How common a mistake is. The rarer ones are many, so they must match more closely to be believed."""

    COMMON = 0
    RARE = 1
    REMOTE = 2


@dataclass(frozen=True)
class Cause:
    text: str
    change: Change
    likelihood: Likelihood


def causes_in(wall: Wall, lineage: Sequence[Calculation], settings: Mapping[str, Setting]) -> Iterator[Cause]:
    """`lineage` ends with the value's own calculation. The likeliest kinds come first, materials before geometry."""
    given = [entry for entry in entries(wall) if isinstance(entry.value, Given)]
    behind = inputs_behind(wall, lineage)
    measured = [entry for entry in behind if isinstance(entry.value, Given)]
    measured.sort(key=lambda entry: entry.role is not Role.PROPERTY)
    yield from _blocks_left_out(wall, behind)
    for entry in measured:
        yield from _wrong_input(entry, given)
    yield from _factors_left_out(behind, lineage)
    # One row of a long table in a unit of its own is no likely slip, and so many rows would give chance matches.
    rows = Counter(_series(entry.path) for entry in given)
    for entry in measured:
        if entry.value.value and rows[_series(entry.path)] <= _SHORT_LIST:
            yield from _wrong_unit(entry)
    yield from _wrong_parameters(lineage, settings)


def other_units(label: str, unit: Unit) -> Iterator[tuple[str, Likelihood]]:
    """The units that one may be mistaken for: those of its own system, and its counterpart in the other."""
    sizes = [SIZE_OF[label]]
    for other in unit.spellings:
        same_system = (other in SI_LABELS) == (label in SI_LABELS)
        if not 1 / _MAX_UNIT_RATIO < SIZE_OF[other] / SIZE_OF[label] < _MAX_UNIT_RATIO:
            continue
        if (same_system or other in (unit.us, unit.si)) and all(abs(SIZE_OF[other] / s - 1) > 1e-9 for s in sizes):
            sizes.append(SIZE_OF[other])
            yield other, Likelihood.COMMON if same_system else Likelihood.RARE


def times(factor: float) -> str:
    size = factor if factor > 1 else 1 / factor
    number = f"{size:,.0f}" if size >= 100 else format_number(size, 3)
    return f"{number} times too {'large' if factor > 1 else 'small'}"


def _wrong_unit(entry: Entry) -> Iterator[Cause]:
    given = entry.value
    if not given.label or type(entry.about) is not Measure:
        return
    number = format_number(given.value / SIZE_OF[given.label], 6)
    for other, likelihood in other_units(given.label, given.unit):
        factor = SIZE_OF[other] / SIZE_OF[given.label]
        text = f"{entry.path}, {given.remark}, taken as {number} {other}, which is {times(factor)}"
        yield Cause(text, Change({entry.path: with_value(given, given.value * factor)}), likelihood)
        converted = format_number(given.value / SIZE_OF[other], 6)
        text = f"{entry.path}, {converted} {other}, taken as {converted} {given.label}, which is {times(1 / factor)}"
        yield Cause(text, Change({entry.path: with_value(given, given.value / factor)}), likelihood)


def _series(path: str) -> str:
    return re.sub(r"\[\d+\]", "", path)


def _wrong_input(entry: Entry, given: Sequence[Entry]) -> Iterator[Cause]:
    name = entry.path.rpartition(".")[2]
    tried = {entry.value.value}
    for other in sorted(given, key=lambda other: other.path.rpartition(".")[2] != name):
        namesake = other.path.rpartition(".")[2] == name
        alike = other.value.unit is entry.value.unit and type(other.about) is type(entry.about)
        # Another row of the same list gives another location's value, which is tried as such.
        in_a_list = "[" in entry.path + other.path and (not namesake or _series(other.path) == _series(entry.path))
        if alike and not in_a_list and other.value.value not in tried:
            tried.add(other.value.value)
            text = f"{other.path}, {other.value.remark}, used in place of {entry.path}, {entry.value.remark}"
            change = Change({entry.path: with_value(entry.value, other.value.value)})
            yield Cause(text, change, Likelihood.COMMON if namesake else Likelihood.RARE)


def _factors_left_out(behind: Sequence[Entry], lineage: Sequence[Calculation]) -> Iterator[Cause]:
    for path, given, _, about in behind:
        if isinstance(about, Measure) and isinstance(given, Given) and (given.unit is NUMBER or about.least == 0):
            nothing = with_value(given, 1 if given.unit is NUMBER and about.least != 0 else 0)
            likelihood = Likelihood.COMMON if given.unit is NUMBER else Likelihood.RARE
            yield Cause(f"{path}, {given.remark}, left out", Change({path: nothing}), likelihood)
    groups: dict[str, list[str]] = {}
    for name, setting, value in _numbers_read(lineage):
        if setting.unit is NUMBER and value != 1:
            groups.setdefault(name.partition(".")[0], []).append(name)
            yield Cause(f"the factor {_named(setting)} left out", Change(parameters={name: 1}), Likelihood.COMMON)
    for group, names in groups.items():
        if len(names) > 1:
            text = f"every {group.replace('_', ' ')} left out ({', '.join(names)})"
            yield Cause(text, Change(parameters=dict.fromkeys(names, 1)), Likelihood.COMMON)
    for each in lineage[:-1]:
        rule = each.clause.rule
        if rule.symbol and rule.unit is NUMBER and each.stop is None:
            text = f"the factor {each.id}, {format_number(each.value.value)}, left out"
            yield Cause(text, Change(quantities={each.key: 1}), Likelihood.COMMON)


def _wrong_parameters(lineage: Sequence[Calculation], settings: Mapping[str, Setting]) -> Iterator[Cause]:
    for name, setting, value in _numbers_read(lineage):
        group = name.rpartition(".")[0]
        tried = {1.0, value}
        siblings = [each for key, each in settings.items() if group and key.rpartition(".")[0] == group]
        for other in (setting.displaced, *siblings):
            if other and isinstance(other.content, Parameter) and other.unit is setting.unit:
                if other.content.value in tried:
                    continue
                tried.add(other.content.value)
                displaced = other is setting.displaced
                used = f"{other.written}, from {other.citation}," if displaced else _named(other)
                change = Change(parameters={name: other.content.value})
                yield Cause(f"{used} used in place of {_named(setting)}", change, Likelihood.RARE)


def _blocks_left_out(wall: Wall, behind: Sequence[Entry]) -> Iterator[Cause]:
    """Such as the traffic, the backslope or the water."""
    read = {entry.path.partition(".")[0] for entry in behind if entry.role is Role.LOAD_OR_GEOMETRY}
    for name, (key, _) in described_fields(type(wall)).items():
        if key in read and isinstance(getattr(wall, name), Part) and type(wall).model_fields[name].default is None:
            yield Cause(f"the {key.replace('_', ' ')} left out", Change({key: None}), Likelihood.COMMON)


def _numbers_read(lineage: Sequence[Calculation]) -> list[tuple[str, Setting, float]]:
    read = {name: setting for each in lineage for name, setting in each.settings.items()}
    return [(name, each, each.content.value) for name, each in read.items() if isinstance(each.content, Parameter)]


def _named(setting: Setting) -> str:
    return f"{setting.name} ({setting.written})"

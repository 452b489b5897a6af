"""Turns a ruleset file's parameter entries into settings."""

from itertools import pairwise

from codecheck.errors import suggestion
from codecheck.quantities import parse, parse_unit
from codecheck.rules.parameters import LoadFactors, Parameter, Setting, Table
from codecheck.ruleset.file import ParameterEntry
from codecheck.units import NUMBER, Unit, unit_written_as


def build_setting(name: str, entry: ParameterEntry, layer: str, citation: str, displaced: Setting | None) -> Setting:
    """Anything that `entry` omits, such as the symbol, comes from the setting that it replaces. Raises ValueError."""
    symbol = entry.symbol or (displaced.symbol if displaced else "")
    unit = displaced.unit if displaced else None
    choices = entry.choices or (displaced.choices if displaced else ())
    before = displaced.content if displaced else None
    content: Parameter | Table | LoadFactors | str | None
    own_parse = displaced.parse if displaced else None
    if entry.value is not None and own_parse and unit:
        content, written = Parameter(own_parse(entry.value), "parameter", symbol, unit, name), entry.value
    elif entry.value is not None:
        content = _number(name, entry.value, symbol, unit if isinstance(before, Parameter | None) else None)
        unit, written = content.unit, entry.value
        if content.value < 0 and not (isinstance(before, Parameter) and before.value < 0) and displaced:
            raise ValueError(f"'{entry.value}' must not be negative")
    elif entry.rows is not None:
        content = _table(name, entry.rows, before if isinstance(before, Table) else None)
        written = "; ".join(f"{', '.join(row[1:])} at {row[0]}" for row in entry.rows)
    elif entry.factors is not None:
        content = _combination(name, entry, before if isinstance(before, LoadFactors) else None)
        written = ", ".join(
            dict.fromkeys(load.removesuffix("_vertical").removesuffix("_horizontal") for load in entry.factors)
        )
    elif entry.choice is not None:
        if entry.choice not in choices:
            raise ValueError(f"'{entry.choice}' is not among its `choices`. {suggestion(entry.choice, choices)}")
        content = written = entry.choice
    else:
        content, written = None, "open"
        unit = unit_written_as(parse_unit(entry.unit)) if entry.unit else unit
    if displaced and type(content or _A_NUMBER) is not type(before or _A_NUMBER):
        raise ValueError(f"must be the same kind of parameter as it is in {displaced.layer}")
    most = parse(entry.most, unit or NUMBER).value if entry.most else (displaced.most if displaced else None)
    title = entry.title or (displaced.title if displaced else name)
    return Setting(
        name, title, content, written, citation, entry.standing, layer, displaced, symbol, unit or NUMBER, most,
        choices, parse=own_parse,
    )  # fmt: skip


_A_NUMBER = Parameter(0, "parameter", "", NUMBER)


def _number(name: str, written: str, symbol: str, unit: Unit | None) -> Parameter:
    value, label = parse(written, unit)
    return Parameter(value, "parameter", symbol, unit or unit_written_as(label), name)


def _table(name: str, rows: tuple[tuple[str, ...], ...], before: Table | None) -> Table:
    first = before.rows[0] if before else [_number(name, cell, "", None) for cell in rows[0]]
    if any(len(row) != len(first) for row in rows):
        raise ValueError(f"must have {len(first)} cells in each row")
    table = Table(
        tuple(tuple(_number(name, cell, "", like.unit) for cell, like in zip(row, first, strict=True)) for row in rows)
    )
    if any(low[0] >= high[0] for low, high in pairwise(table.rows)):
        raise ValueError("must ascend in its first column")
    return table


def _combination(name: str, entry: ParameterEntry, before: LoadFactors | None) -> LoadFactors:
    limit_state = entry.limit_state or (before.limit_state if before else None)
    if limit_state is None or not name.startswith("combination."):
        raise ValueError("has factors, so it needs a limit_state and a name that starts with 'combination.'")
    if before and not entry.walls:
        return LoadFactors(limit_state, before.walls, entry.factors or {}, entry.not_for or before.not_for)
    return LoadFactors(limit_state, entry.walls, entry.factors or {}, entry.not_for)

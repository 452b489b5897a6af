"""Tables that the report makes for any wall type: results by location, and forces."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from codecheck.drawing.exhibit import Exhibit
from codecheck.drawing.notation import name_markup
from codecheck.drawing.tables import column, heading, measures, table
from codecheck.engine.check_results import CheckResult
from codecheck.outcomes import Outcome
from codecheck.result import Result
from codecheck.rules.calculation import Calculation
from codecheck.rules.forces import Force
from codecheck.units import FT, KIP_FT_PER_FT, KIP_PER_FT, System
from codecheck_reports.wording import LIMIT_STATES, OUTCOMES, CheckGroup, ratio_text, sides_text

_MAX_COLUMNS = 12


def check_table(group: CheckGroup, system: System) -> Markup:
    """One check at every location."""
    checks = [check for check in group.checks if check.outcome is not Outcome.NOT_APPLICABLE]
    unit = max(checks, key=lambda each: each.demand is not None).unit
    demands = column([check.demand for check in checks], unit, system)
    capacities = column([check.capacity for check in checks], unit, system)
    rows = [
        [str(check.calculation.number), demand, capacity, ratio_text(check), _outcome(check)]
        for check, demand, capacity in zip(checks, demands, capacities, strict=True)
    ]
    kind = checks[0].calculation.series.capitalize()
    headings = [kind, heading("Demand", unit, system), heading("Capacity", unit, system), "Ratio", "Outcome"]
    if len(rows) < 8:
        return table(headings, rows)
    half = (len(rows) + 1) // 2
    return Markup('<div class="half">{}</div><div class="half">{}</div>').format(
        table(headings, rows[:half]), table(headings, rows[half:])
    )


def repeat_table(checks: Sequence[CheckResult], system: System) -> Markup:
    """Tabulates a check where it does not govern. `codecheck explain` shows the calculation of each."""
    rows = [[check.id, *sides_text(check, system), ratio_text(check), _outcome(check)] for check in checks]
    return Markup('<div class="repeats">{}</div>').format(
        table(["Elsewhere", "Demand", "Capacity", "Ratio", "Outcome"], rows)
    )


def _outcome(check: CheckResult) -> Markup:
    return Markup('<span class="outcome {}">{}</span>').format(check.outcome.value, OUTCOMES[check.outcome])


def location_tables(result: Result, system: System) -> Iterator[Exhibit]:
    """Every quantity that has a value at each layer or anchor."""
    kinds: dict[str, dict[tuple[str, str], dict[str, Calculation]]] = {}
    for identifier in result.quantities:
        if (each := result.by_id[identifier]).series:
            columns = kinds.setdefault(each.series, {})
            columns.setdefault((each.limit_state, each.clause.rule.name), {})[str(each.number)] = each
    for kind, columns in kinds.items():
        numbers = sorted({number for each in columns.values() for number in each}, key=int)
        for state in dict.fromkeys(state for state, _ in columns):
            chosen = [each for (own, _), each in columns.items() if own == state]
            tables = -(-len(chosen) // _MAX_COLUMNS)
            size = -(-len(chosen) // tables)
            for first in range(0, len(chosen), size):
                yield _location_table(kind, state, numbers, chosen[first : first + size], system)


def _location_table(
    kind: str, state: str, numbers: list[str], columns: list[dict[str, Calculation]], system: System
) -> Exhibit:
    rules = [next(iter(each.values())).clause.rule for each in columns]
    rows = [(number, [each[number].value.value if number in each else None for each in columns]) for number in numbers]
    measured = measures(kind.capitalize(), [(rule.symbol, rule.unit) for rule in rules], rows, system)
    key = Markup("; ").join(name_markup(rule.symbol) + f" {rule.title[:1].lower()}{rule.title[1:]}" for rule in rules)
    caption = f"Quantities by {kind}" + (f": {LIMIT_STATES[state].lower()}" if state else "")
    return Exhibit(caption, measured + Markup('<p class="key">{}.</p>').format(key))


def forces_in(calculation: Calculation) -> list[Force]:
    return [each for each in calculation.items if isinstance(each, Force)]


def force_table(calculation: Calculation, system: System) -> Markup:
    """The forces that a calculation gave, if any."""
    forces = forces_in(calculation)
    if not forces:
        return Markup()
    numbers = {
        "Force": (KIP_PER_FT, [each.size.value for each in forces]),
        "Arm": (FT, [each.arm.value for each in forces]),
        "Moment about toe": (KIP_FT_PER_FT, [each.size.value * each.arm.value for each in forces]),
    }
    headings = [
        "Unfactored load",
        "Type",
        "Direction",
        *(heading(name, unit, system) for name, (unit, _) in numbers.items()),
    ]
    words = [[each.name for each in forces], [each.load for each in forces], [each.direction for each in forces]]
    cells = [column(values, unit, system) for unit, values in numbers.values()]
    return table(headings, zip(*words, *cells, strict=True), text_columns=3)

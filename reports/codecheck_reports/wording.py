"""Formats numbers and outcomes, in the same way for every output."""

from collections.abc import Iterable
from dataclasses import dataclass

from codecheck.engine.check_results import CheckResult
from codecheck.formula.printing import FIGURES, format_number, format_quantity
from codecheck.outcomes import Outcome
from codecheck.phrases import counted
from codecheck.result import Result
from codecheck.rules.calculation import Calculation
from codecheck.rules.clause import Clause
from codecheck.rules.parameters import Setting, Table
from codecheck.ruleset.confirmations import standing_text
from codecheck.units import System

_LONGEST_TABLE = 110

OUTCOMES = {
    Outcome.PASS: "pass",
    Outcome.FAIL: "FAIL",
    Outcome.NOT_APPLICABLE: "n/a",
    Outcome.MISSING_INPUT: "missing input",
    Outcome.MANUAL: "manual",
    Outcome.ERROR: "error",
}
LIMIT_STATES = {
    "service": "Service",
    "strength": "Strength",
    "construction": "Construction",
    "seismic": "Earthquake",
    "collision": "Collision",
    "asd": "Allowable stress",
}


def ratio_text(check: CheckResult) -> str:
    """Two decimals, or as many as it takes to show that a failure is below one."""
    if check.ratio is None:
        return ""
    if abs(check.ratio) >= 1000:
        return format_number(check.ratio, 3)
    decimals = 2
    while check.outcome is Outcome.FAIL and decimals < 12 and round(check.ratio, decimals) >= 1:
        decimals += 1
    return f"{check.ratio:.{decimals}f}"


def sides_text(check: CheckResult, system: System) -> tuple[str, str]:
    """Demand and capacity, with enough significant digits to tell them apart in a failure."""
    for figures in range(FIGURES, 14):
        demand, capacity = (
            "" if side is None else format_quantity(side, check.unit, system, figures)
            for side in (check.demand, check.capacity)
        )
        if check.outcome is not Outcome.FAIL or demand != capacity or not demand:
            break
    return demand, capacity


def setting_text(setting: Setting) -> str:
    """A parameter's value, or the size of a table too large for a cell. The calculation shows what was read from it."""
    if isinstance(setting.content, Table) and len(setting.written) > _LONGEST_TABLE:
        return f"table of {len(setting.content.rows)} rows"
    return setting.written


def citation_text(clause: Clause) -> str:
    """The citation, with its standing where the reader needs to know it."""
    if clause.standing in ("confirmed", "unverified") or clause.carried_over_from:
        return f"{clause.citation}, {standing_text(clause).removeprefix('secondary; ')}"
    return clause.citation + (", this program’s own check" if clause.standing == "project" else "")


def tally(result: Result) -> str:
    """The counts that go with a verdict. Manual items are always counted."""
    counts = result.counts
    parts = [f"{counts[Outcome.FAIL]} failed"] if counts[Outcome.FAIL] else []
    parts.append(f"{counts[Outcome.PASS]} passed")
    if counts[Outcome.MISSING_INPUT]:
        parts.append(f"{counts[Outcome.MISSING_INPUT]} missing input")
    if counts[Outcome.ERROR]:
        parts.append(f"{counts[Outcome.ERROR]} not evaluated")
    for notes, noun in ((result.unused, "unchecked input"), (result.unusual, "unusual value")):
        if held := sum(note.holds_verdict for note in notes):
            parts.append(counted(held, noun))
    if unstated := sum(note.holds_verdict for note in result.not_stated):
        parts.append(f"{counted(unstated, 'value')} not stated")
    for number, noun, rest in (
        (len(result.ruleset_faults), "fault", "in the ruleset"),
        (sum(bool(each.gap) for each in result.articles), "article", "not covered"),
        (sum(each.holds_verdict for each in result.credits), "credit", "not accepted"),
    ):
        if number:
            parts.append(f"{counted(number, noun)} {rest}")
    if rejected := sum(each.rejects and not each.on_credit for each in result.decisions):
        parts.append(f"{rejected} rejected by the reviewer")
    parts.append(counted(counts[Outcome.MANUAL], "manual item"))
    if to_confirm := sum(bool(each.review) for each in result.articles):
        parts.append(f"{counted(to_confirm, 'article')} to confirm on the plans")
    return ", ".join(parts)


def combination_title(result: Result, calculation: Calculation) -> str:
    name = result.ruleset.combinations(result.wall.type).get(calculation.limit_state, {}).get(calculation.combination)
    return result.ruleset.settings[name].title if name else ""


def place_text(calculation: Calculation) -> str:
    """Such as "Strength, layer 5"."""
    return ", ".join(filter(None, (LIMIT_STATES.get(calculation.limit_state), calculation.place)))


@dataclass(frozen=True)
class CheckGroup:
    """One check at all of its locations."""

    id: str
    checks: tuple[CheckResult, ...]

    @property
    def worst(self) -> CheckResult:
        return min(self.checks, key=lambda check: check.severity)

    @property
    def places(self) -> str:
        """Such as "layers 1–3, 7"."""
        locations = [check.calculation.location for check in self.checks]
        kinds = {check.calculation.series for check in self.checks}
        if len(kinds) > 1 or "" in kinds:
            return ", ".join(location or "general" for location in locations) if any(locations) else ""
        runs: list[list[int]] = []
        for number in sorted(check.calculation.number or 0 for check in self.checks):
            if runs and number == runs[-1][-1] + 1:
                runs[-1].append(number)
            else:
                runs.append([number])
        numbers = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
        return f"{kinds.pop()}{'s' if len(locations) > 1 else ''} {numbers}"


def grouped(checks: Iterable[CheckResult], *, by_outcome: bool = False) -> list[CheckGroup]:
    """Gathers numbered locations, such as layers. Named ones, such as `undrained`, stay checks of their own."""
    groups: dict[tuple[str, Outcome | None], list[CheckResult]] = {}
    for check in checks:
        groups.setdefault((check.calculation.series_id, check.outcome if by_outcome else None), []).append(check)
    return [CheckGroup(identifier, tuple(members)) for (identifier, _), members in groups.items()]


def missing_fields(result: Result) -> dict[str, list[CheckResult]]:
    """Each field to ask the designer for, and the checks that wait on it."""
    waiting: dict[str, list[CheckResult]] = {}
    for check in (*result.checks.values(), *(each for credit in result.credits for each in credit.missing_input)):
        for field in check.missing:
            waiting.setdefault(field, []).append(check)
    return waiting


def fields_to_provide(result: Result) -> list[str]:
    """Those that checks name, and then any other that is not stated and holds the verdict."""
    unstated = (note.field for note in result.not_stated if note.holds_verdict)
    return list(dict.fromkeys([*missing_fields(result), *unstated]))

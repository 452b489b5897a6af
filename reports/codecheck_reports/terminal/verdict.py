"""The result of `codecheck check`."""

from collections.abc import Iterator

from rich.console import Group, RenderableType
from rich.text import Text

from codecheck.outcomes import Outcome
from codecheck.result import Result
from codecheck.units import System
from codecheck_reports.discrepancies import figure_rows, figure_tally
from codecheck_reports.findings import findings
from codecheck_reports.terminal.style import marked, printable, table
from codecheck_reports.wording import OUTCOMES, CheckGroup, grouped, ratio_text, sides_text, tally

_NUMBERS = ("Demand", "Capacity", "Ratio")
_STATUS_COLOURS = {"agrees": "green", "inherited": "dim"}


def wall_view(result: Result, system: System | None, *, every_row: bool = False, width: int = 120) -> Group:
    return Group(*_wall(result, system or result.wall.system, every_row, width))


def _wall(result: Result, system: System, every_row: bool, width: int) -> Iterator[RenderableType]:
    wall = result.wall
    yield Text.assemble((printable(wall.id), "bold"), printable(f"  {wall.title}" if wall.title else ""))
    yield Text(printable(f"Ruleset {result.ruleset.name}: {result.ruleset.title}\n"))
    with_source = width >= 110
    checks = table("Check", "Clause" if with_source else "Article", *_NUMBERS, "Outcome", right=_NUMBERS)
    groups = grouped(result.checks.values())
    if every_row:
        groups = [CheckGroup(check.id, (check,)) for check in result.checks.values()]
    for group in groups:
        check = group.worst
        if every_row or check.outcome is not Outcome.NOT_APPLICABLE:
            clause = check.calculation.clause
            cells = check.id, printable(clause.citation if with_source else clause.article)
            checks.add_row(*cells, *sides_text(check, system), ratio_text(check), marked(OUTCOMES[check.outcome]))
    yield checks
    if len(checks.rows) < len(result.checks):
        yield Text("Each check shows its worst location. --all lists the rest, and those that do not apply.", "dim")
    if result.comparisons:
        yield from ("", _figures(result, system))
    items = table("", "")
    for finding in findings(result, system):
        text = finding.text
        if finding.check and finding.check.outcome is Outcome.FAIL and not finding.accepted:
            text += f" {result.remedies[finding.check.id].text}"
        items.add_row(marked(finding.kind), Text.assemble((printable(finding.subject), "bold"), f": {printable(text)}"))
    if idle := [note.field for note in result.unused if not note.holds_verdict]:
        more = f" and {len(idle) - 5} more" if len(idle) > 5 and not every_row else ""
        items.add_row(Text("unused", "dim"), printable(", ".join(idle[:5] if more else idle) + more))
    items.columns[0].no_wrap = True
    yield from ("", items, "")
    yield Text.assemble(("Verdict: ", "bold"), marked(result.verdict.upper()), f" ({tally(result)})")
    if governing := result.governing:
        yield Text(f"Governing: {governing.id}" + (f", ratio {ratio_text(governing)}" if ratio_text(governing) else ""))
    if result.comparisons:
        yield Text(figure_tally(result))


def _figures(result: Result, system: System) -> RenderableType:
    numbers = ("Submitted", "Computed", "Difference")
    figures = table("Figure", *numbers, "Status", "Side", right=numbers, whole=("Status", "Side"))
    for row in figure_rows(result, system):
        status = Text(row.status, _STATUS_COLOURS.get(row.status, "yellow"))
        side = Text(row.side, "bold red" if row.side == "unsafe" else "")
        figures.add_row(printable(row.id), printable(row.submitted), row.computed, row.difference_text, status, side)
    return figures

"""The result of `codecheck check`."""

from collections import Counter
from collections.abc import Iterator

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text

from codecheck.engine.check_results import CheckResult
from codecheck.files.text import code_page_remark
from codecheck.outcomes import Outcome
from codecheck.phrases import listed
from codecheck.result import Result
from codecheck.review.basis import Bases
from codecheck.units import System, typeset
from codecheck_reports.discrepancies import submitted_rows, submitted_tally
from codecheck_reports.findings import findings
from codecheck_reports.scope import carried_over_notes, checklist, credit_text, scope_text, status_text
from codecheck_reports.terminal.style import marked, printable, table
from codecheck_reports.wording import OUTCOMES, grouped, ratio_text, sides_text, tally

_NUMBERS = ("Demand", "Capacity", "Ratio")
_COMPARISON = ("Demand", "Capacity", "Unit", "Ratio", "Outcome")
_STATUS_COLORS = {"agrees": "green", "inherited": "dim"}


def wall_view(result: Result, system: System | None, *, every_row: bool = False, width: int = 120) -> Group:
    return Group(*_wall(result, system or result.wall.system, every_row, width))


def _wall(result: Result, system: System, every_row: bool, width: int) -> Iterator[RenderableType]:
    wall = result.wall
    yield Text.assemble((printable(wall.id), "bold"), printable(f"  {wall.title}" if wall.title else ""))
    yield Text(printable(f"Ruleset {result.ruleset.name}: {result.ruleset.title}\n"))
    shown = list(result.checks.values())
    if not every_row:
        shown = [group.worst for group in grouped(shown) if group.worst.outcome is not Outcome.NOT_APPLICABLE]
    checks = _checks(shown, system, width)
    yield checks
    if len(checks.rows) < len(result.checks):
        yield Text("Each check shows its worst location. --all lists the rest, and every article.", "dim")
    if every_row:
        yield from ("", _articles(result))
    if result.comparisons:
        yield from ("", _submitted_values(result, system))
    items = table("", "")
    for finding in findings(result, system):
        text = finding.text
        if finding.check and finding.check.outcome is Outcome.FAIL and not finding.accepted:
            text += f" {result.remedies[finding.check.id].text}"
        if finding.kind == "credit":
            text += f" A decision that accepts it needs the basis {Bases(result).of_whole_wall(finding.item)}."
        items.add_row(marked(finding.kind), Text.assemble((printable(finding.subject), "bold"), f": {printable(text)}"))
    for credit in (each for each in result.credits if not each.decisive):
        said = credit_text(credit) if every_row else "No outcome changes without it."
        items.add_row(Text("credit", "dim"), printable(f"{credit.credit.title}. {said}"))
    if titles := [each.article.title for each in checklist(result) if not every_row]:
        items.add_row(Text("checklist", "cyan"), printable(f"Confirm on the plans: {listed(titles, 6, '; ')}."))
    for remark in carried_over_notes(result):
        items.add_row(Text("edition", "dim"), printable(remark))
    if idle := [note.field for note in result.unused if not note.holds_verdict]:
        items.add_row(Text("unused", "dim"), printable(listed(idle, len(idle) if every_row else 5)))
    if unneeded := [note.field for note in result.not_stated if not note.holds_verdict]:
        items.add_row(Text("not stated", "dim"), printable(f"{', '.join(unneeded)}: not needed by these checks."))
    if wall.origin.code_page:
        items.add_row(Text("file", "dim"), code_page_remark(wall.origin.code_page))
    items.columns[0].no_wrap = True
    yield from ("", items, "")
    yield Text.assemble(("Verdict: ", "bold"), marked(result.verdict.upper()), f" ({tally(result)})")
    if scope := scope_text(result):
        yield Text(printable(scope))
    if governing := result.governing:
        yield Text(f"Governing: {governing.id}" + (f", ratio {ratio_text(governing)}" if ratio_text(governing) else ""))
    if result.comparisons:
        yield Text(submitted_tally(result))


def _checks(shown: list[CheckResult], system: System, width: int) -> Table:
    """The clause is given in full, by its article, or not at all, so that a narrow terminal folds no identifier."""
    columns: dict[str, list[str]] = {name: [] for name in ("Check", "Clause", "Article", *_COMPARISON)}
    sources = Counter(check.calculation.clause.source for check in shown)
    for check in shown:
        clause, unit = check.calculation.clause, typeset(check.unit.label(system))
        sides = (side.removesuffix(unit).strip() for side in sides_text(check, system))
        # A bare number would read as the main document's.
        article = clause.article if clause.source == max(sources, key=sources.__getitem__) else f"{clause.article}*"
        cells = check.id, clause.citation, article, *sides, unit, ratio_text(check), OUTCOMES[check.outcome]
        for column, cell in zip(columns.values(), cells, strict=True):
            column.append(printable(cell))
    widths = {name: max(map(len, [name, *cells])) + 2 for name, cells in columns.items()}
    room = width + 2 - sum(widths[name] for name in ("Check", *_COMPARISON))
    names = ["Check", *[name for name in ("Clause", "Article") if widths[name] <= room][:1], *_COMPARISON]
    checks = table(*names, right=_NUMBERS, whole=("Unit", "Outcome"))
    if "Article" in names and len(sources) > 1:
        checks.caption, checks.caption_justify = "* In another document, which a wider window shows.", "left"
    for *cells_before, outcome in zip(*(columns[name] for name in names), strict=True):
        checks.add_row(*cells_before, marked(outcome))
    return checks


def _articles(result: Result) -> Table:
    rows = table("Article", "Title", "Status", "Reason", whole=("Status",))
    for each in result.articles:
        rows.add_row(*map(printable, (each.article.citation, each.article.title, status_text(each), each.reason)))
    return rows


def _submitted_values(result: Result, system: System) -> RenderableType:
    numbers = ("Submitted", "Computed", "Difference")
    rows = table("Figure", *numbers, "Status", "Side", right=numbers, whole=("Status", "Side"))
    for row in submitted_rows(result, system):
        status = Text(row.status, _STATUS_COLORS.get(row.status, "yellow"))
        side = Text(row.side, "bold red" if row.side == "unsafe" else "")
        rows.add_row(printable(row.id), printable(row.submitted), row.computed, row.difference_text, status, side)
    return rows

"""The result of `codecheck verify`."""

from collections.abc import Iterator, Sequence

from rich.console import Group, RenderableType
from rich.text import Text

from codecheck.verification import Figure
from codecheck_reports.terminal.style import table
from codecheck_reports.verification import METHOD, Run, cells, conclusion, runs_of


def verification_view(figures: Sequence[Figure], *, brief: bool) -> Group:
    runs = [part for run in runs_of(figures) for part in _run(run, brief)]
    style = "bold green" if all(figure.agrees for figure in figures) else "bold red"
    return Group(*runs, "", METHOD, Text(conclusion(figures), style))


def _run(run: Run, brief: bool) -> Iterator[RenderableType]:
    agreeing = f"{len(run.figures) - run.disagreements} of {len(run.figures)} agree"
    yield Text.assemble((f"\n{run.source}", "bold"), f" ({run.wall}, {run.ruleset}): {agreeing}")
    rows = table("Figure", "Kind", "Expected", "Ours", "Difference", "Result", right=("Difference",))
    for figure in run.figures:
        if not (brief and figure.agrees):
            rows.add_row(*cells(figure), style="" if figure.agrees else "bold red")
    if rows.rows:
        yield rows
    for figure in run.figures:
        if figure.kind == "errata":
            yield f"Erratum, {cells(figure)[0]}: printed {figure.printed}, rightly {figure.expected}. {figure.reason}"

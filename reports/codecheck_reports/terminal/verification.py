"""The result of `codecheck verify`."""

from collections.abc import Iterator, Sequence

from rich.console import Group, RenderableType
from rich.text import Text

from codecheck.verification import ExpectedValue
from codecheck_reports.terminal.style import table
from codecheck_reports.verification import METHOD, Run, cells, conclusion, runs_of


def verification_view(values: Sequence[ExpectedValue], *, brief: bool) -> Group:
    runs = [part for run in runs_of(values) for part in _run(run, brief)]
    style = "bold green" if all(value.agrees for value in values) else "bold red"
    return Group(*runs, "", METHOD, Text(conclusion(values), style))


def _run(run: Run, brief: bool) -> Iterator[RenderableType]:
    agreeing = f"{len(run.values) - run.disagreements} of {len(run.values)} agree"
    yield Text.assemble((f"\n{run.source}", "bold"), f" ({run.wall}, {run.ruleset}): {agreeing}")
    rows = table("Figure", "Kind", "Expected", "Ours", "Difference", "Result", right=("Difference",))
    for value in run.values:
        if not (brief and value.agrees):
            rows.add_row(*cells(value), style="" if value.agrees else "bold red")
    if rows.rows:
        yield rows
    for value in run.values:
        if value.kind == "errata":
            yield f"Erratum, {cells(value)[0]}: printed {value.printed}, rightly {value.expected}. {value.reason}"

"""The project's summary in the terminal."""

from collections.abc import Iterator

from rich.console import Group, RenderableType
from rich.text import Text

from codecheck.phrases import listed
from codecheck_reports.project.summary import Project
from codecheck_reports.terminal.style import marked, printable, table

MAX_ROWS = 100
_NAMES = 6


def project_view(project: Project, *, every_row: bool = False) -> Group:
    return Group(*_parts(project, len(project.walls) if every_row else MAX_ROWS))


def _parts(project: Project, shown: int) -> Iterator[RenderableType]:
    if project.walls:
        yield Text(printable(f"Ruleset {', '.join(dict.fromkeys(wall.ruleset for wall in project.walls))}\n"))
        walls = table("Wall", "Verdict", "Governing check", "Ratio", "Checks", right=("Ratio",), whole=("Verdict",))
        for wall in (project.walls[index] for index in project.worst_first[:shown]):
            walls.add_row(printable(wall.id), marked(wall.verdict.upper()), wall.governing, wall.ratio_text, wall.tally)
        yield walls
    if len(project.walls) > shown:
        yield Text(f"These are the worst {shown} of {len(project.walls):,}. --all lists the rest.", "dim")
    if project.common_findings:
        findings = table("", "Finding", "Walls", "Which", right=("Walls",), whole=("",))
        for kind, subject, names in project.common_findings[:shown]:
            findings.add_row(
                marked(kind), printable(subject), f"{len(names):,}", printable(project.names(names, _NAMES))
            )
        yield from ("", findings, Text("--wall ID shows one wall in full.", "dim"))
    yield ""
    yield from (Text(printable(remark)) for remark in project.remarks)
    if project.unusable:
        names = [each.id for each in project.unusable]
        yield Text(printable(f"Not checked: {listed(names, _NAMES)}; see the errors above."), "yellow")
    yield Text.assemble(("Verdict: ", "bold"), marked(project.verdict.upper()), f" ({project.tally})")
    if project.scope:
        yield Text(printable(project.scope))

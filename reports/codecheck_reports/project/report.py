"""The project report as HTML, from which its PDF is made."""

from collections.abc import Mapping
from dataclasses import asdict

from markupsafe import Markup

from codecheck.result import Result
from codecheck.units import System
from codecheck_reports.audit.html import templates
from codecheck_reports.comments import wall_log
from codecheck_reports.exhibits import exhibits_for, first_page
from codecheck_reports.project.summary import Project

# A longer report would not be read, and its PDF would not fit in memory.
MAX_PAGES = 50
MAX_PRINTED_ROWS = 1_000


def walls_to_show(project: Project) -> dict[int, int]:
    """The worst of the walls that need attention: each one's index, and its number in the summary."""
    ranked = enumerate(project.worst_first, start=1)
    return dict([(index, number) for number, index in ranked if project.walls[index].needs_attention][:MAX_PAGES])


def wall_page(result: Result, system: System | None, number: int | None = None) -> str:
    """The section and the comment log of one wall. `number` is its place in the summary, and in the workbook."""
    system = system or result.wall.system
    section = first_page(exhibits_for(result, system))
    prefix = f"{number}." if number else ""
    comments = [asdict(each) | {"number": f"{prefix}{each.number}"} for each in wall_log(result, system).comments]
    template = templates().get_template("project/wall.html")
    return template.render(result=result, wall=result.wall, system=system, section=section, comments=comments)


def project_page(project: Project, pages: Mapping[int, str], *, printed: bool = False) -> str:
    """`pages` come from `wall_page`, by the wall's index."""
    shared = set.intersection(*(set(wall.project) for wall in project.walls)) if project.walls else set()
    block = dict(each for wall in project.walls[:1] for each in wall.project if each in shared)
    return (
        templates()
        .get_template("project/report.html")
        .render(
            project=project,
            pages={index: Markup(page) for index, page in pages.items()},
            name=block.pop("name", "Wall schedule"),
            block=block | {"ruleset": ", ".join(dict.fromkeys(wall.ruleset for wall in project.walls))},
            most_rows=MAX_PRINTED_ROWS if printed else len(project.walls) + len(project.unusable),
        )
    )

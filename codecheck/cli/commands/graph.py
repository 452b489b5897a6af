from enum import StrEnum
from typing import Annotated

import typer

from codecheck.cli.options import USUAL_WALL_TYPE, RulesetOption, WallTypeOption, wall_type
from codecheck.engine.graph import plan_for
from codecheck.errors import InputError
from codecheck.ruleset.loading import load_ruleset
from codecheck.ruleset.ruleset import Ruleset
from codecheck_reports.diagram import dot, mermaid, upstream_of


class Language(StrEnum):
    DOT = "dot"
    MERMAID = "mermaid"


def command(
    identifier: Annotated[str | None, typer.Argument(metavar="[ID]", help="Only what this one rests on.")] = None,
    ruleset: RulesetOption = None,
    wall: WallTypeOption = None,
    language: Annotated[Language, typer.Option("--format", case_sensitive=False, help="The language.")] = Language.DOT,
) -> None:
    """Print the graph of rules, whole or upstream of one identifier."""
    if ruleset is None:
        raise InputError("Give --ruleset; there is no default.")
    resolved = load_ruleset(ruleset)
    plan = plan_for(resolved, wall_type(wall) if wall else _likely_wall_type(resolved, identifier))
    tasks = upstream_of(plan, identifier) if identifier else list(plan.tasks)
    typer.echo((dot if language is Language.DOT else mermaid)(plan, tasks))


def _likely_wall_type(ruleset: Ruleset, identifier: str | None) -> str:
    name = (identifier or "").partition("/")[0]
    having = [wall for wall in ruleset.walls if any(each.rule.name == name for each in ruleset.clauses(wall))]
    walls = having or ruleset.walls
    if len(walls) == 1:
        return walls[0]
    if USUAL_WALL_TYPE not in walls:
        raise InputError(f"Give --type. Choose from: {', '.join(walls)}.")
    typer.echo(f"This is the graph for {USUAL_WALL_TYPE}; --type chooses among {', '.join(walls)}.", err=True)
    return USUAL_WALL_TYPE

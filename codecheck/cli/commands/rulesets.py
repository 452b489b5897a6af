from typing import Annotated

import typer

from codecheck.cli.options import WallTypeOption, wall_type
from codecheck.registry import registry
from codecheck.ruleset.loading import load_ruleset
from codecheck_reports.terminal.catalogue import ruleset_list, ruleset_view
from codecheck_reports.terminal.style import console


def command(
    ruleset: Annotated[str | None, typer.Argument(help="A ruleset's name or file.")] = None,
    wall: WallTypeOption = None,
) -> None:
    """List the rulesets, or show one's lineage, its changes and the inputs that it needs."""
    if ruleset is None:
        rulesets = map(load_ruleset, registry().rulesets)
        console().print(ruleset_list([each for each in rulesets if wall is None or wall_type(wall) in each.walls]))
    else:
        resolved = load_ruleset(ruleset)
        console().print(ruleset_view(resolved, [wall_type(wall)] if wall else resolved.walls))

from typing import Annotated

import typer

from codecheck.cli.options import RulesetOption, WallTypeOption, wall_type
from codecheck.registry import registry
from codecheck.ruleset.loading import load_ruleset, ruleset_names
from codecheck_reports.terminal.articles import article_view
from codecheck_reports.terminal.catalog import installed_rules, rules_view
from codecheck_reports.terminal.style import console


def command(
    article: Annotated[
        str | None, typer.Argument(metavar="[ARTICLE]", help="Such as 11.10.6.3: only its rules, with their files.")
    ] = None,
    ruleset: RulesetOption = None,
    wall: WallTypeOption = None,
) -> None:
    """List the rules of a ruleset in article order, or every installed rule, or find those of one article."""
    wall = wall and wall_type(wall)
    if article:
        rulesets = [load_ruleset(each) for each in ([ruleset] if ruleset else ruleset_names())]
        console().print(article_view(article, rulesets, wall))
    elif ruleset:
        resolved = load_ruleset(ruleset)
        for each in [wall] if wall else resolved.walls:
            console().print(rules_view(resolved, each))
    else:
        console().print(installed_rules(registry(), wall))

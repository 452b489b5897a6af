from codecheck.cli.options import RulesetOption, WallTypeOption, wall_type
from codecheck.registry import registry
from codecheck.ruleset.loading import load_ruleset
from codecheck_reports.terminal.catalogue import installed_rules, rules_view
from codecheck_reports.terminal.style import console


def command(ruleset: RulesetOption = None, wall: WallTypeOption = None) -> None:
    """List the rules of a ruleset in article order, or every installed rule."""
    if ruleset is None:
        console().print(installed_rules(registry(), wall and wall_type(wall)))
        return
    resolved = load_ruleset(ruleset)
    for each in [wall_type(wall)] if wall else resolved.walls:
        console().print(rules_view(resolved, each))

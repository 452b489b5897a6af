"""What is installed: rulesets, their changes, and their rules."""

from collections.abc import Iterator, Sequence

from rich.console import Group, RenderableType
from rich.text import Text

from codecheck.engine.required_inputs import needs_of
from codecheck.engine.ruleset_faults import RulesetFault, faults_of
from codecheck.registry import Registry
from codecheck.ruleset.confirmations import standing_text
from codecheck.ruleset.ruleset import Change, Ruleset
from codecheck.verification import example_results
from codecheck_reports.terminal.style import printable, table


def ruleset_list(rulesets: Sequence[Ruleset]) -> RenderableType:
    rows = table("Ruleset", "Parent", "Wall types", "Title", whole=("Ruleset", "Parent"))
    for each in rulesets:
        rows.add_row(each.name, each.parent.name if each.parent else "", ", ".join(each.walls), each.title)
    return rows


def ruleset_view(ruleset: Ruleset, walls: Sequence[str]) -> Group:
    return Group(*_ruleset(ruleset, walls))


def rules_view(ruleset: Ruleset, wall: str) -> Group:
    rows = table("Clause", "Rule", "What it is", "Standing", whole=("Rule",))
    for clause in sorted(ruleset.clauses(wall), key=lambda clause: (not clause.article, clause.order)):
        rule = clause.rule
        what = f"{rule.title} ({rule.kind} {rule.name}{f', per {rule.per}' if rule.per else ''})"
        what += f"; from {clause.layer}, displacing {clause.displaced.key}" if clause.displaced else ""
        rows.add_row(*map(printable, (clause.citation, clause.key, what, standing_text(clause))))
    return Group(Text(printable(f"{ruleset.name}: {wall}"), "bold"), rows, "")


def installed_rules(plugins: Registry, wall: str | None) -> Group:
    parts: list[RenderableType] = []
    for name, clause_set in plugins.clause_sets.items():
        if wall is None or wall in (clause_set.walls or (wall,)):
            rows = table("Rule", "Kind", "Article", "Title", whole=("Rule", "Kind"))
            for key, rule in plugins.rules(name).items():
                rows.add_row(key, rule.kind, rule.article, rule.title)
            parts += [
                Text(
                    f"{name}, from {plugins.plugin_of[name]}, for {', '.join(clause_set.walls) or 'any wall type'}",
                    "bold",
                ),
                rows,
                "",
            ]
    return Group(*parts)


def _ruleset(ruleset: Ruleset, walls: Sequence[str]) -> Iterator[RenderableType]:
    yield Text.assemble((printable(ruleset.name), "bold"), printable(f"  {ruleset.title}"))
    yield printable(f"Lineage: {' → '.join(layer.name for layer in ruleset.layers)}")
    yield f"Wall types: {', '.join(ruleset.walls)}"
    yield from (printable(f"{layer.name}: {layer.notes}") for layer in ruleset.layers if layer.notes)
    if faults := _faults(ruleset, walls):
        yield Text("\nFaults: no wall passes under this ruleset until they are corrected", "bold red")
        yield from (printable(f"- {each.message} ({each.layer})") for each in faults)
    if confirmations := list(_confirmations(ruleset)):
        rows = table("Provision", "Standing")
        for row in confirmations:
            rows.add_row(*map(printable, row))
        yield from (Text("\nConfirmations", "bold"), rows)
    changes = ruleset.layers[-1].changes
    if ruleset.parent:
        rows = table("Change", "Name", "Now", f"In {ruleset.parent.name}", "Source", "Standing")
        for change in changes:
            rows.add_row(change.action, *map(printable, (change.name, *_change(ruleset, change))))
        yield from (Text(f"\nChanges to {ruleset.parent.name}", "bold"), rows)
    else:
        rows = table("Parameter", "Value", "Source", "Standing")
        for each in ruleset.settings.values():
            rows.add_row(*map(printable, (each.name, each.written, each.citation, each.standing)))
        yield from (Text("\nParameters (`codecheck rules` lists the clauses)", "bold"), rows)
    for wall in walls:
        rows = table("Field", "Needed", "What it is")
        for need in needs_of(ruleset, wall):
            rows.add_row(*map(printable, need))
        yield from (Text(f"\nInputs for {wall}", "bold"), rows)


def _faults(ruleset: Ruleset, walls: Sequence[str]) -> list[RulesetFault]:
    """A plugin's formula shows the dimension that it needs only when it runs, so the examples are checked too."""
    if ruleset.layers[-1].built_in:
        return []
    shown = (fault for result in example_results(ruleset) for fault in result.ruleset_faults)
    faults = [*(fault for wall in walls for fault in faults_of(ruleset, wall)), *shown]
    return list({(each.kind, each.name): each for each in faults}.values())


def _confirmations(ruleset: Ruleset) -> Iterator[tuple[str, str]]:
    if names := [name for layer in ruleset.layers for name in layer.confirmations]:
        clauses = {clause.key: clause for wall in ruleset.walls for clause in ruleset.clauses(wall)}
        for name in dict.fromkeys(names):
            subject = ruleset.settings.get(name) or clauses.get(name)
            yield name, standing_text(subject) if subject else "void, since the ruleset no longer has it"


def _change(ruleset: Ruleset, change: Change) -> tuple[str, str, str, str]:
    if change.subject != "parameter":
        return change.replacement, "", "", ""
    before = ruleset.parent.settings.get(change.name) if ruleset.parent else None
    was = before.written if before else ""
    now = ruleset.settings.get(change.name)
    return (now.written, was, now.citation, standing_text(now)) if now else ("", was, "", "")

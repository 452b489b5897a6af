"""One calculation and its clauses, down to the inputs."""

from collections.abc import Iterator

from rich.console import Group, RenderableType
from rich.padding import Padding
from rich.text import Text

from codecheck.engine.check_results import CheckResult
from codecheck.engine.input_use import written
from codecheck.formula.printing import Printer
from codecheck.formula.value import Symbol
from codecheck.result import Result
from codecheck.rules.calculation import Calculation
from codecheck.rules.input_views import Default
from codecheck.ruleset.confirmations import standing_text
from codecheck.units import System
from codecheck_reports.provenance import amendments_behind, settings_behind
from codecheck_reports.terminal.style import marked, printable, table
from codecheck_reports.wording import OUTCOMES, citation_text, combination_title, ratio_text, setting_text, sides_text


def explanation(result: Result, identifier: str, system: System | None) -> Group:
    return Group(*_sections(result, result.calculation(identifier), system or result.wall.system))


def _heading(text: str) -> Text:
    return Text(f"\n{text}", "bold underline")


def _indented(text: str, style: str = "") -> Padding:
    return Padding(Text(printable(text), style), (0, 0, 0, 4), expand=False)


def _sections(result: Result, target: Calculation, system: System) -> Iterator[RenderableType]:
    clause = target.clause
    yield Text.assemble((target.key, "bold"), f"  {clause.rule.title}")
    yield Text(printable(f"Wall {result.wall.id} under {result.ruleset.name}"))
    if check := result.checks.get(target.id):
        yield from _outcome(
            result, next((each for each in check.combinations if each.calculation is target), check), check, system
        )
    elif target.stop:
        yield Text.assemble(marked(OUTCOMES[target.stop.outcome]), f": {printable(target.stop.message)}")
    elif isinstance(target.value, Symbol):
        yield Text(f"{target.value.name} = {Printer(system).quantity(target.value)}")

    yield _heading("Which clause governs")
    supplier = f"from the ruleset {clause.layer}: rule {clause.key} of the plugin {clause.plugin}"
    yield Text(printable(f"{clause.citation or clause.rule.title}, {supplier}."))
    amendments = amendments_behind(target)
    yield from (Text(printable(f"- {each}")) for each in amendments)
    if not amendments:
        yield Text("Nothing behind this result displaces another clause or value.")

    yield _heading("Working")
    lineage = list(target.lineage())
    for calculation in lineage:
        yield from _calculation(calculation, system)
    yield from _parameters(target)
    yield from _inputs(lineage)


def _outcome(result: Result, shown: CheckResult, check: CheckResult, system: System) -> Iterator[RenderableType]:
    demand, capacity = sides_text(shown, system)
    values = {"demand": demand, "capacity": capacity, "ratio": ratio_text(shown)}
    text = ", ".join(f"{name} {value}" for name, value in values.items() if value)
    yield Text.assemble(
        marked(OUTCOMES[shown.outcome]), ": ", printable(". ".join(filter(None, (text, shown.message))))
    )
    for each in check.combinations:
        governs = " (governs)" if each.calculation is check.calculation else ""
        value = f"ratio {ratio_text(each)}" if ratio_text(each) else OUTCOMES[each.outcome]
        yield _indented(
            f"@{each.calculation.combination}  {combination_title(result, each.calculation)}: {value}{governs}"
        )


def _calculation(calculation: Calculation, system: System) -> Iterator[RenderableType]:
    stopped_here = calculation.stop and all(each.stop is not calculation.stop for each in calculation.upstream)
    if not (calculation.steps or calculation.notes or stopped_here):
        return
    clause = calculation.clause
    yield Text.assemble(clause.rule.title, (printable(f"  [{calculation.key}; {citation_text(clause)}]"), "dim"))
    yield from (_indented(note, "italic") for note in (*calculation.notes, *calculation.assumptions))
    for step in calculation.steps:
        name, *parts = Printer(system).line(step)
        remark = f"  ({step.remark})" if step.remark else ""
        line = " = ".join([name, *parts]) + remark
        yield _indented(line if len(line) < 76 else f"{name} = " + f"\n{' ' * len(name)} = ".join(parts) + remark)
    if calculation.stop and stopped_here:
        yield _indented(f"{OUTCOMES[calculation.stop.outcome]}: {calculation.stop.message}")


def _parameters(target: Calculation) -> Iterator[RenderableType]:
    if settings := settings_behind(target):
        rows = table("Symbol", "Parameter", "Value", "Source", "Layer", "Standing")
        for each in settings.values():
            value = setting_text(each) + (f" (was {each.displaced.written})" if each.displaced else "")
            rows.add_row(
                *map(printable, (each.symbol, each.name, value, each.citation, each.layer, standing_text(each)))
            )
        yield from (_heading("Parameters"), rows)


def _inputs(lineage: list[Calculation]) -> Iterator[RenderableType]:
    # Listing the locations reads every one of them, which says nothing about this result.
    read = {
        path: value for each in lineage if each.clause.rule.kind != "locations" for path, value in each.inputs.items()
    }
    if read:
        rows = table("Symbol", "Field", "Value")
        for path, value in read.items():
            given = value.value if isinstance(value, Default) else value
            text = written(value) + (" (default)" if given is not value else "")
            rows.add_row(given.name if isinstance(given, Symbol) else "", printable(path), printable(text))
        yield from (_heading("Inputs"), rows)

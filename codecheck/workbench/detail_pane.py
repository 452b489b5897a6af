"""One result as the detail pane shows it. It takes the place of the report in the macros of `parts.html`."""

from functools import cached_property
from urllib.parse import quote

from markupsafe import Markup

from codecheck.drawing.exhibit import Exhibit
from codecheck.drawing.notation import HtmlNotation, side_markup
from codecheck.engine.check_results import CheckResult
from codecheck.engine.input_use import written
from codecheck.formula.printing import Printer
from codecheck.formula.value import Symbol
from codecheck.result import Result
from codecheck.review.basis import Bases
from codecheck.review.decisions import Ruling, basis_of, covered_by
from codecheck.rules.calculation import Calculation
from codecheck.rules.input_views import Default
from codecheck.rules.rule import Check
from codecheck.ruleset.supplied import WALL_FILE
from codecheck.units import System
from codecheck.workbench.submitted_values import SubmittedRows, at_its_location
from codecheck_reports.audit.tables import forces_in
from codecheck_reports.exhibits import exhibits_for, first_page
from codecheck_reports.provenance import Amendment
from codecheck_reports.wording import CheckGroup, grouped


def link(kind: str, name: str = "") -> str:
    """An address that `static/navigation.js` follows."""
    return f"#{kind}/{quote(name, safe='/@[]')}"


def calculation_for(result: Result, subject: str) -> Calculation | None:
    """A check named without its layer is at whichever layer is now the worst."""
    worst = (group.worst.calculation for group in grouped(result.checks.values()) if group.id == subject)
    return next(worst, None) or result.by_id.get(subject)


class DetailPane:
    def __init__(self, result: Result, system: System) -> None:
        self.result = result
        self.system = system
        self.printer = Printer(system, HtmlNotation(self.address))

    def anchor(self, kind: str, name: str = "") -> str:
        return link(kind, name)[1:]

    def address(self, symbol: Symbol) -> str:
        if symbol.operator == "input":
            return link("input", symbol.source) if symbol.source else ""
        if symbol.operator == "parameter":
            setting = self.result.settings.get(symbol.source)
            if setting and setting.layer == WALL_FILE:
                return link("input", f"parameters.{setting.name}")
            return link("parameter", setting.name) if setting else ""
        # The symbol's name follows, so that its own line of the calculation can be marked.
        return (
            f"{link('calculation', symbol.source)}?{quote(symbol.name)}" if symbol.source in self.result.by_id else ""
        )

    def check_address(self, check: CheckResult | None) -> str:
        return link("calculation", grouped([check])[0].id) if check else ""

    def line(self, step: Symbol) -> list[Markup]:
        name, *rest = map(Markup, self.printer.line(step))
        return [Markup('<span data-symbol="{}">{}</span>').format(step.name, name), *rest]

    def named(self, side: Symbol) -> Markup:
        return side_markup(self.printer, side)

    def amendment_note(self, amendment: Amendment) -> str:
        return str(amendment)

    @cached_property
    def groups(self) -> list[CheckGroup]:
        return grouped(self.result.checks.values())

    @cached_property
    def submitted_rows(self) -> SubmittedRows:
        return SubmittedRows(self.result, self.system)

    @cached_property
    def exhibits(self) -> list[Exhibit]:
        return exhibits_for(self.result, self.system)

    @property
    def section(self) -> Exhibit | None:
        return first_page(self.exhibits)

    def exhibits_of(self, calculation: Calculation) -> list[Exhibit]:
        names = (calculation.id, calculation.id.rpartition("/")[0], calculation.clause.rule.name)
        return [each for each in self.exhibits if each.after and each.after in names]

    def check_of(self, calculation: Calculation) -> CheckResult | None:
        """Under the calculation's own combination, which need not be the one that governs."""
        check = self.result.checks.get(calculation.id)
        if check is None or check.calculation is calculation:
            return check
        return next((each for each in check.combinations if each.calculation is calculation), check)

    def places_of(self, check: CheckResult) -> CheckGroup:
        return next(each for each in self.groups if any(member.id == check.id for member in each.checks))

    def combinations_of(self, calculation: Calculation) -> list[Calculation]:
        return [each for each in self.result.calculations if each.id == calculation.id]

    def sides_of(self, calculation: Calculation) -> list[Calculation]:
        """For a check with no step of its own, those that gave its demand and its capacity."""
        if calculation.steps or not isinstance(check := calculation.value, Check):
            return []
        sources = [side.source for side in (check.demand, check.capacity) if isinstance(side, Symbol)]
        return [each for each in calculation.lineage() if each.key in sources and each.steps]

    def steps_before(self, calculation: Calculation) -> list[Calculation]:
        behind = at_its_location(calculation)
        return [each for each in behind if each is not calculation and (each.steps or forces_in(each))]

    def rulings_on(self, check: CheckResult) -> list[Ruling]:
        return [each for each in self.result.decisions if check.id in each.checks]

    def basis_for(self, item: str) -> str:
        checks = covered_by(self.result, item)
        return basis_of(self.result, checks) if checks else Bases(self.result).of_whole_wall(item)

    def inputs_of(self, calculation: Calculation) -> list[tuple[str, str]]:
        """Each field that the rule read itself, as written."""
        return [
            (path, written(value) + (" (default)" if isinstance(value, Default) else ""))
            for path, value in calculation.inputs.items()
        ]

    def readers_of(self, parameter: str) -> list[Calculation]:
        """One calculation for each rule and limit state that read it."""
        readers = (each for each in reversed(self.result.calculations) if parameter in each.settings)
        return list({(each.clause, each.limit_state): each for each in readers}.values())[::-1]

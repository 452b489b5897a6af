"""One wall's report, as the templates see it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath

from markupsafe import Markup, escape

from codecheck.engine.accounting import written
from codecheck.engine.calculation import Calculation
from codecheck.engine.judgement import CheckResult
from codecheck.formula.printing import Printer, format_quantity
from codecheck.formula.value import Symbol
from codecheck.model.fields import Given
from codecheck.model.part import entries
from codecheck.model.wall import Project
from codecheck.outcomes import NotApplicable, Outcome
from codecheck.result import Result
from codecheck.ruleset.clauses import Clause
from codecheck.units import System
from codecheck_reports.audit.tables import location_tables
from codecheck_reports.audit.working import topics_of
from codecheck_reports.comments import WallLog, wall_log
from codecheck_reports.discrepancies import figure_tally
from codecheck_reports.exhibits import FIRST_PAGE, exhibits_for
from codecheck_reports.findings import Finding, findings
from codecheck_reports.notation import HtmlNotation, name_markup
from codecheck_reports.provenance import Amendment, amendments_behind, amendments_in
from codecheck_reports.wording import LIMIT_STATES, OUTCOMES, CheckGroup, grouped, is_numbered

_FIRST_PAGE_LINES = 17
_LINE = 78
_SHOWN_APART = ("notes", "title", "submitted", "decisions")


@dataclass(frozen=True)
class AuditRow:
    """A check. One that ends in the same way at several limit states, with no figures, takes one row."""

    group: CheckGroup
    states: str
    own_amendments: list[Amendment]
    amendment_numbers: list[int]


class Report:
    def __init__(self, result: Result, system: System | None, prefix: str = "w") -> None:
        """`prefix` keeps the anchors of several walls in one file apart."""
        self.result = result
        self.wall = result.wall
        self.system: System = system or result.wall.system
        self.prefix = prefix
        exhibits = exhibits_for(result, self.system)
        self.section = next((each for each in exhibits if each.after == FIRST_PAGE), None)
        self.topics = topics_of(result, [each for each in exhibits if each is not self.section])
        self.tables = list(location_tables(result, self.system))
        self.findings = list(findings(result, self.system))
        self.amendments = amendments_behind(*(check.calculation for check in reversed(list(result.checks.values()))))
        self._worked = {worked.calculation.key for topic in self.topics for worked in topic.worked}
        self._worked_checks = {topic.group.id for topic in self.topics if topic.group}
        self._printer = Printer(self.system, HtmlNotation(self.address))

    def anchor(self, kind: str, name: str = "") -> str:
        return f"{self.prefix}-{kind}-" + re.sub(r"[^A-Za-z0-9_.-]", lambda match: f"~{ord(match[0]):x}", name)

    def address(self, symbol: Symbol) -> str:
        """Where a symbol comes from: its input, its parameter, its working, or the table of its layer."""
        if symbol.operator == "parameter":
            return f"#{self.anchor('parameter', symbol.source)}" if symbol.source in self.result.settings else ""
        if symbol.operator == "input":
            block = self._block_of.get(symbol.source)
            return f"#{self.anchor('record') if block is None else self.anchor('input', block)}"
        if symbol.source in self._worked:
            return f"#{self.anchor('calculation', symbol.source)}"
        calculation = self.result.by_id.get(symbol.source)
        return f"#{self.anchor('tables')}" if calculation and is_numbered(calculation) and self.tables else ""

    def working_address(self, check: CheckResult | None) -> str:
        identifier = grouped([check])[0].id if check else ""
        return f"#{self.anchor('check', identifier)}" if identifier in self._worked_checks else ""

    def line(self, step: Symbol) -> list[Markup]:
        return [Markup(part) for part in self._printer.line(step)]

    def named(self, side: Symbol) -> Markup:
        """The symbol of a demand or capacity and an equals sign, where it has a name of its own."""
        return Markup() if side.name in ("", "demand", "capacity") else Markup(f"{self._printer.symbols(side)} =")

    def amendment_note(self, amendment: Amendment) -> str:
        """A short form, which points to the table of amendments."""
        if amendment not in self.amendments:
            return str(amendment)
        old = f"{amendment.displaced_value} of " if amendment.value else ""
        number = self.amendments.index(amendment) + 1
        return f"A{number}: {amendment.value or 'this clause'} displaces {old}{amendment.displaced_citation}."

    def outcome_of(self, calculation: Calculation) -> Markup:
        """What a supporting clause gave, in a few words."""
        if calculation.stop:
            return escape(OUTCOMES[calculation.stop.outcome])
        if not calculation.clause.rule.symbol:
            return escape("applied")
        symbol = name_markup(calculation.value.name)
        if is_numbered(calculation):
            return symbol + f" by {calculation.location.rpartition('-')[0]}"
        state = f" ({calculation.limit_state})" if calculation.limit_state else ""
        return symbol + Markup(f" = {self._printer.quantity(calculation.value)}") + state

    def audit_remarks(self, row: AuditRow) -> Iterator[str]:
        check, group = row.group.worst, row.group
        place = check.calculation.location.replace("-", " ")
        if len(group.checks) > 1:
            place = f"{place} of {len(group.checks)}" if check.demand is not None else group.places
        if where := ", ".join(filter(None, (row.states, place))):
            yield f"{where[:1].upper()}{where[1:]}."
        failed = tuple(each for each in group.checks if each.outcome is Outcome.FAIL)
        if len(failed) > 1:
            yield f"Fails at {CheckGroup(group.id, failed).places}."
        yield check.message
        if row.amendment_numbers:
            yield f"Rests on {', '.join(f'A{number}' for number in row.amendment_numbers)}."
        if any(each.id in self.result.unverified for each in group.checks):
            yield "Rests on an unverified provision."

    @property
    def file_name(self) -> str:
        return PurePath(self.wall.origin.file).name

    @property
    def project_block(self) -> list[tuple[str, str]]:
        project = self.wall.project or Project()
        lines = {
            "Project": ", ".join(filter(None, (project.name, project.number))),
            "Location": project.location,
            "Designer": project.designer,
            "Submittal": project.submittal,
            "Ruleset": f"{self.result.ruleset.name}: {self.result.ruleset.title}",
            "Input": f"{self.file_name} (type {self.wall.type}); results in {self.system.upper()} units".strip(),
        }
        return [(name, text) for name, text in lines.items() if text]

    @cached_property
    def log(self) -> WallLog:
        return wall_log(self.result, self.system)

    @property
    def figure_tally(self) -> str:
        return figure_tally(self.result)

    @cached_property
    def first_page_findings(self) -> list[Finding]:
        """As many as fit; the comment log lists them all."""
        lines = 1.4 if self.wall.submitted else 0.0
        for count, finding in enumerate(self.findings):
            lines += 0.4 + max(len(finding.text) // _LINE, len(finding.title or finding.subject) // 34) + 1
            if lines > _FIRST_PAGE_LINES:
                return self.findings[:count]
        return self.findings

    @cached_property
    def audit_rows(self) -> list[AuditRow]:
        alike: dict[object, list[CheckGroup]] = {}
        groups = grouped(self.result.checks.values())
        places = [group.worst.calculation for group in groups]
        present = {each.clause for each in places if each.limit_state not in self.absent_states}
        for group in groups:
            worst = group.worst
            # A clause with a row of its own needs no second one for the limit states that the wall does not have.
            idle = worst.outcome is Outcome.NOT_APPLICABLE and worst.calculation.limit_state in self.absent_states
            if idle and worst.calculation.clause in present:
                continue
            mergeable = worst.demand is None and worst.outcome is not Outcome.FAIL
            key = (worst.calculation.clause, worst.outcome) if mergeable else group.id
            same = mergeable and worst.outcome is not Outcome.NOT_APPLICABLE
            alike.setdefault((key, worst.message if same else ""), []).append(group)
        return [self._audit_row(groups) for groups in alike.values()]

    @cached_property
    def absent_states(self) -> dict[str, str]:
        """The limit states that the wall does not have, and why."""
        conditions = (each for each in self.result.calculations if each.clause.rule.kind == "condition")
        return {each.limit_state: each.stop.message for each in conditions if isinstance(each.stop, NotApplicable)}

    def _audit_row(self, groups: list[CheckGroup]) -> AuditRow:
        calculation = groups[0].worst.calculation
        states = dict.fromkeys(LIMIT_STATES.get(group.worst.calculation.limit_state, "") for group in groups)
        own = amendments_in(calculation)
        numbers = sorted(self.amendments.index(each) + 1 for each in amendments_behind(calculation) if each not in own)
        return AuditRow(groups[0], ", ".join(states), own, numbers)

    def supporting_clauses(self) -> Iterator[tuple[Clause, Calculation | None]]:
        """The clauses that check nothing themselves, each with a calculation of it where one applies."""
        applied: dict[Clause, Calculation | None] = {}
        for each in self.result.calculations:
            if each.clause.rule.kind != "check" and each.clause.article:
                shown = applied.setdefault(each.clause, None)
                applies = each.stop is None or each.stop.outcome is not Outcome.NOT_APPLICABLE
                if applies and (shown is None or (shown.key not in self._worked and each.key in self._worked)):
                    applied[each.clause] = each
        return iter(sorted(applied.items(), key=lambda item: item[0].order))

    def idle_articles(self) -> dict[str, list[str]]:
        """The titles of the supporting clauses that do not apply, by article."""
        idle = [clause for clause, calculation in self.supporting_clauses() if calculation is None]
        # A clause for a limit state that the ruleset lacks is never run.
        run = {each.clause.key for each in self.result.calculations}
        idle += (each for each in self.result.ruleset.clauses(self.wall.type) if each.article and each.key not in run)
        titles: dict[str, list[str]] = {}
        for clause in sorted(idle, key=lambda clause: clause.order):
            titles.setdefault(clause.article, []).append(clause.rule.title)
        return titles

    def calculation_address(self, calculation: Calculation) -> str:
        return f"#{self.anchor('calculation', calculation.key)}" if calculation.key in self._worked else ""

    @cached_property
    def inputs(self) -> dict[str, list[tuple[str, str]]]:
        """Each block's fields as written, and converted where the report's unit differs."""
        blocks: dict[str, list[tuple[str, str]]] = {}
        for path, value, _, _ in entries(self.wall):
            text = written(value)
            if isinstance(value, Given) and value.label and value.label != value.unit.label(self.system):
                text += f" ({format_quantity(value.value, value.unit, self.system)})"
            block, _, name = path.rpartition(".")
            if block.count(".") > 1:
                # Blocks inside a named item, such as a product, share its row.
                first, second, name = path.split(".", 2)
                block = f"{first}.{second}"
            if path.partition(".")[0] not in _SHOWN_APART:
                blocks.setdefault(block, []).append((name, text))
        return blocks

    @cached_property
    def _block_of(self) -> dict[str, str]:
        return {f"{block}.{name}".lstrip("."): block for block, fields in self.inputs.items() for name, _ in fields}

"""One wall's report, as the templates see it."""

import re
from functools import cached_property
from pathlib import PurePath

from markupsafe import Markup

from codecheck.drawing.notation import HtmlNotation, side_markup
from codecheck.engine.articles import ArticleResult
from codecheck.engine.check_results import CheckResult
from codecheck.engine.input_use import written
from codecheck.formula.printing import Printer, format_quantity
from codecheck.formula.value import Symbol
from codecheck.model.fields import Given
from codecheck.model.part import entries
from codecheck.model.wall import Project
from codecheck.result import Result
from codecheck.review.basis import Bases
from codecheck.review.decisions import Ruling
from codecheck.rules.calculation import Calculation
from codecheck.units import System
from codecheck_reports.audit.calculations import topics_of
from codecheck_reports.audit.clauses import Audit
from codecheck_reports.audit.tables import location_tables
from codecheck_reports.comments import WallLog, wall_log
from codecheck_reports.discrepancies import submitted_tally
from codecheck_reports.exhibits import exhibits_for, first_page
from codecheck_reports.findings import Finding, findings
from codecheck_reports.scope import checklist, scope_text
from codecheck_reports.wording import grouped

_FIRST_PAGE_LINES = 25
_LINE = 78
_SHOWN_APART = ("notes", "title", "submitted", "decisions")


class Report:
    def __init__(self, result: Result, system: System | None, prefix: str = "w") -> None:
        """`prefix` keeps the anchors of several walls in one file apart."""
        self.result = result
        self.wall = result.wall
        self.system: System = system or result.wall.system
        self.prefix = prefix
        exhibits = exhibits_for(result, self.system)
        self.section = first_page(exhibits)
        self.topics = topics_of(result, [each for each in exhibits if each is not self.section])
        self.tables = list(location_tables(result, self.system))
        self.findings = list(findings(result, self.system))
        self._shown = {shown.calculation.key for topic in self.topics for shown in topic.shown}
        self.audit = Audit(result, self._shown)
        self.amendment_note = self.audit.amendment_note
        self._shown_checks = {topic.group.id for topic in self.topics if topic.group}
        self._printer = Printer(self.system, HtmlNotation(self.address))

    def anchor(self, kind: str, name: str = "") -> str:
        return f"{self.prefix}-{kind}-" + re.sub(r"[^A-Za-z0-9_.-]", lambda match: f"~{ord(match[0]):x}", name)

    def address(self, symbol: Symbol) -> str:
        """Where a symbol comes from: its input, its parameter, its calculation, or the table of its layer."""
        if symbol.operator == "parameter":
            return f"#{self.anchor('parameter', symbol.source)}" if symbol.source in self.result.settings else ""
        if symbol.operator == "input":
            block = self._block_of.get(symbol.source)
            return f"#{self.anchor('record') if block is None else self.anchor('input', block)}"
        if symbol.source in self._shown:
            return f"#{self.anchor('calculation', symbol.source)}"
        calculation = self.result.by_id.get(symbol.source)
        return f"#{self.anchor('tables')}" if calculation and calculation.series and self.tables else ""

    def check_address(self, check: CheckResult | None) -> str:
        identifier = grouped([check])[0].id if check else ""
        return f"#{self.anchor('check', identifier)}" if identifier in self._shown_checks else ""

    def line(self, step: Symbol) -> list[Markup]:
        return [Markup(part) for part in self._printer.line(step)]

    def named(self, side: Symbol) -> Markup:
        return side_markup(self._printer, side)

    @property
    def file_name(self) -> str:
        return PurePath(self.wall.origin.file).name

    @property
    def project_block(self) -> list[tuple[str, str]]:
        project, code_page = self.wall.project or Project(), self.wall.origin.code_page
        kind = f"type {self.wall.type}" + (f", read as {code_page}" if code_page else "")
        lines = {
            "Project": ", ".join(filter(None, (project.name, project.number))),
            "Location": project.location,
            "Designer": project.designer,
            "Submittal": project.submittal,
            "Ruleset": f"{self.result.ruleset.name}: {self.result.ruleset.title}",
            "Input": f"{self.file_name} ({kind}); results in {self.system.upper()} units".strip(),
        }
        return [(name, text) for name, text in lines.items() if text]

    @cached_property
    def log(self) -> WallLog:
        return wall_log(self.result, self.system)

    @cached_property
    def checklist(self) -> list[tuple[ArticleResult, str, Ruling | None]]:
        """Each article that only the plans can answer, with its basis and any decision on it."""
        bases, rulings = Bases(self.result), {each.item: each for each in self.result.decisions}
        return [(each, bases.of_whole_wall(each.item), rulings.get(each.item)) for each in checklist(self.result)]

    @property
    def submitted_tally(self) -> str:
        return submitted_tally(self.result)

    @cached_property
    def first_page_findings(self) -> list[Finding]:
        """As many as fit; the comment log lists them all."""
        # The title and the project block, which is two to a row, take their lines from the same page.
        lines = (
            1.4 * bool(self.wall.submitted) + 1.5 * (len(self.wall.title[:220]) // 90) + 2 * (len(self.wall.id) > 40)
        )
        lines += 1.4 + len(scope_text(self.result)) // _LINE
        lines += sum(0.4 + len(text[:130]) // 45 + 1 for _, text in self.project_block) * 0.6
        for count, finding in enumerate(self.findings):
            lines += 0.4 + max(len(finding.text) // _LINE, len(finding.title or finding.subject) // 34) + 1
            if lines > _FIRST_PAGE_LINES:
                return self.findings[:count]
        return self.findings

    def calculation_address(self, calculation: Calculation) -> str:
        return f"#{self.anchor('calculation', calculation.key)}" if calculation.key in self._shown else ""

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

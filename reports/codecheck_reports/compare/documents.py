"""A comparison as HTML, PDF or JSON."""

from codecheck.units import System
from codecheck_reports.audit.html import templates
from codecheck_reports.audit.pdf import pdf_of
from codecheck_reports.compare.resubmittal import Resubmittal
from codecheck_reports.compare.rulesets import RulesetComparison
from codecheck_reports.json_result import document, wall_record


def render(comparison: RulesetComparison | Resubmittal, kind: str, system: System) -> bytes:
    if kind == "json":
        walls = [wall_record(result, system) for result in (comparison.first, comparison.second)]
        return document(walls, comparison=_record(comparison))
    name = "resubmittal" if isinstance(comparison, Resubmittal) else "rulesets"
    page = templates().get_template(f"compare/{name}.html").render(comparison=comparison, system=system)
    return pdf_of([page]) if kind == "pdf" else page.encode()


def _record(comparison: RulesetComparison | Resubmittal) -> dict[str, object]:
    if isinstance(comparison, Resubmittal):
        return {
            "inputs": [each._asdict() for each in comparison.inputs],
            "findings": [each._asdict() for each in comparison.findings],
        }
    return {
        "differences": [
            {"id": pair.id, "causes": [vars(comparison.causes[number - 1]) for number in pair.causes]}
            for pair in comparison.pairs
            if pair.differs
        ]
    }

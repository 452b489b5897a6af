"""The comment log: each finding with its clause and the action that it asks for, as plain data."""

from collections.abc import Iterator
from dataclasses import dataclass

from codecheck.outcomes import Outcome
from codecheck.result import Result
from codecheck.review.basis import Bases
from codecheck.units import System
from codecheck_reports.discrepancies import SubmittedRow, submitted_rows
from codecheck_reports.findings import Finding, findings
from codecheck_reports.scope import checklist, scope_text
from codecheck_reports.wording import OUTCOMES

_ACTIONS = {
    OUTCOMES[Outcome.FAIL]: "Revise the design and resubmit.",
    OUTCOMES[Outcome.ERROR]: "Submit a calculation for this provision, to be checked by hand.",
    OUTCOMES[Outcome.MISSING_INPUT]: "Provide this input.",
    OUTCOMES[Outcome.MANUAL]: "Submit the supporting calculation or details for the reviewer's decision.",
    "differs": "Correct the figure and all that follows from it, or show how it was found.",
    "unmatched": "Reviewer to correct the entry under submitted, or to check the figure by hand.",
    "not checked": "Submit a calculation that includes it, to be checked by hand.",
    "unusual": "Confirm the value and its unit.",
    "unverified": "Reviewer to confirm against the governing text.",
    "ruleset": "Reviewer to correct the ruleset, and check the wall again.",
    "not covered": "Submit a calculation for this article, to be checked by hand.",
    "credit": "Justify this assumption for the reviewer's decision, or revise the design so that it passes without it.",
    "decision": "Reviewer to correct or remove the entry under decisions.",
}


@dataclass(frozen=True, slots=True)
class Comment:
    """A reviewer can record a decision on one that has an `item`, and quotes its `basis` there."""

    number: int
    kind: str
    clause: str
    subject: str
    finding: str
    action: str
    item: str = ""
    basis: str = ""


@dataclass(frozen=True, slots=True)
class WallLog:
    wall: str
    ruleset: str
    verdict: str
    governing: str
    ratio: float | None
    comments: tuple[Comment, ...]
    submitted: tuple[SubmittedRow, ...]
    scope: str
    checklist: tuple[tuple[str, str, str], ...]


def wall_log(result: Result, system: System | None = None, *, remedies: bool = True) -> WallLog:
    """Without `remedies`, failures get no remedy. Finding remedies takes most of the time."""
    system = system or result.wall.system
    governing = result.governing
    return WallLog(
        result.wall.id,
        result.ruleset.name,
        result.verdict.value,
        governing.id if governing else "",
        governing.ratio if governing else None,
        tuple(_comments(result, system, remedies)),
        tuple(submitted_rows(result, system)),
        scope_text(result),
        tuple((each.article.citation, each.article.title, each.review) for each in checklist(result)),
    )


def _comments(result: Result, system: System, remedies: bool) -> Iterator[Comment]:
    bases = Bases(result)
    for number, finding in enumerate(findings(result, system), start=1):
        basis = finding.item and (bases.of(finding.checks) if finding.checks else bases.of_whole_wall(finding.item))
        action = _action(result, finding, remedies)
        subject = finding.title or finding.subject
        yield Comment(number, finding.kind, finding.clause, subject, finding.text, action, finding.item, basis)


def _action(result: Result, finding: Finding, remedies: bool) -> str:
    if finding.accepted:
        return "None, while the inputs behind the decision stay as they are."
    if finding.kind == "rejected":
        return "Answer the reviewer's reason, revise and resubmit."
    action = _ACTIONS[finding.kind]
    if finding.kind == "unusual" and not any(n.holds_verdict for n in result.unusual if n.field == finding.subject):
        return "None."
    if remedies and finding.check and finding.check.outcome is Outcome.FAIL:
        return f"{action} {result.remedies[finding.check.id].text}"
    return action

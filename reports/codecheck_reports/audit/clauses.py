"""The audit's table of checks, in article order, with the outcome of each."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property

from codecheck.engine.articles import ArticleResult
from codecheck.engine.check_results import CheckResult
from codecheck.outcomes import EVALUATED, Outcome
from codecheck.result import Result
from codecheck.rules.calculation import Calculation
from codecheck.rules.clause import Clause
from codecheck_reports.provenance import Amendment, amendments_behind, amendments_in
from codecheck_reports.wording import LIMIT_STATES, CheckGroup, grouped


@dataclass(frozen=True)
class AuditRow:
    """One row of the audit. A check with the same outcome and no values at several limit states takes one row."""

    group: CheckGroup
    remarks: str
    amendments: list[Amendment]


class Audit:
    def __init__(self, result: Result, shown: Collection[str]) -> None:
        """`shown` holds the keys of the calculations that the report shows in full."""
        self._result = result
        self._shown = shown
        self._groups = grouped(result.checks.values())
        self._applying = [group for group in self._groups if group.worst.outcome is not Outcome.NOT_APPLICABLE]
        self.amendments = amendments_behind(*(group.worst.calculation for group in reversed(self._applying)))

    def amendment_note(self, amendment: Amendment) -> str:
        """A short form, which points to the table of amendments."""
        if amendment not in self.amendments:
            return str(amendment)
        old = f"{amendment.displaced_value} of " if amendment.value else ""
        number = self.amendments.index(amendment) + 1
        return f"A{number}: {amendment.value or 'this clause'} {amendment.verb} {old}{amendment.displaced_citation}."

    def rows(self) -> Iterator[AuditRow]:
        alike: dict[object, list[CheckGroup]] = {}
        for group in self._applying:
            worst = group.worst
            mergeable = worst.demand is None and worst.outcome is not Outcome.FAIL
            key = (worst.calculation.clause, worst.outcome, worst.message) if mergeable else group.id
            alike.setdefault(key, []).append(group)
        for groups in alike.values():
            own = amendments_in(groups[0].worst.calculation)
            yield AuditRow(groups[0], " ".join(filter(None, self._remarks(groups, own))), own)

    def _remarks(self, groups: list[CheckGroup], own: list[Amendment]) -> Iterator[str]:
        group, check = groups[0], groups[0].worst
        states = dict.fromkeys(LIMIT_STATES.get(each.worst.calculation.limit_state, "") for each in groups)
        place = check.calculation.place
        if len(group.checks) > 1:
            place = f"{place} of {len(group.checks)}" if check.demand is not None else group.places
        if where := ", ".join(filter(None, (*states, place))).capitalize():
            yield f"{where}."
        failed = tuple(each for each in group.checks if each.outcome is Outcome.FAIL)
        if len(failed) > 1:
            yield f"Fails at {CheckGroup(group.id, failed).places}."
        yield check.message
        behind = (each for each in amendments_behind(check.calculation) if each not in own)
        if numbers := sorted(self.amendments.index(each) + 1 for each in behind):
            yield f"Rests on {', '.join(f'A{number}' for number in numbers)}."
        if any(each.id in self._result.unverified for each in group.checks):
            yield "Rests on an unverified provision."

    def computed_under(self, article: ArticleResult) -> list[CheckResult]:
        """The worst case of each of the article's checks that was evaluated."""
        evaluated = sorted((each for each in article.own if each.outcome in EVALUATED), key=lambda each: each.severity)
        return list({each.title: each for each in reversed(evaluated)}.values())[::-1]

    def reason_for(self, article: ArticleResult) -> str:
        """What is on the checklist is not printed twice."""
        if not article.review:
            return article.reason
        return f"{article.reason.replace(article.review, '')} See the reviewer’s checklist.".strip()

    @cached_property
    def supporting(self) -> dict[str, list[Calculation]]:
        """By citation, one calculation of each clause that gives a load or a resistance to this wall."""
        applied: dict[Clause, Calculation] = {}
        for each in self._result.calculations:
            gives = each.clause.rule.kind != "check" and each.clause.article
            shown = applied.get(each.clause)
            if gives and each.stop is None and each.items and (shown is None or shown.key not in self._shown):
                applied[each.clause] = each
        citations: dict[str, list[Calculation]] = {}
        for clause in sorted(applied, key=lambda clause: clause.order):
            citations.setdefault(clause.citation, []).append(applied[clause])
        return citations

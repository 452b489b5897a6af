"""What a verdict covers: how far each topic of the design, such as external stability, was checked."""

from collections.abc import Iterable, Sequence
from enum import StrEnum

from codecheck.engine.articles import ArticleResult
from codecheck.outcomes import EVALUATED, UNEVALUATED, Outcome


class Extent(StrEnum):
    FAILS = "fails"
    INCOMPLETE = "incomplete"
    CHECKED = "checked"
    PARTLY_CHECKED = "partly_checked"
    NOT_CHECKED = "not_checked"


def scope_of(articles: Sequence[ArticleResult], by_others: Sequence[str], held: Iterable[str]) -> dict[str, Extent]:
    """`held` are the checks that pass only with an unaccepted credit. Topics that do not apply are left out."""
    held = set(held)
    topics: dict[str, list[ArticleResult]] = {}
    for each in articles:
        if each.article.topic:
            topics.setdefault(each.article.topic, []).append(each)
    extents = {topic: _extent(members, by_others, held) for topic, members in topics.items()}
    return {topic: extent for topic, extent in extents.items() if extent}


def _extent(articles: Sequence[ArticleResult], by_others: Sequence[str], held: set[str]) -> Extent | None:
    checks = [check for each in articles for check in each.own]
    if not any(check.outcome in EVALUATED and check.calculation.clause.rule.resistance for check in checks):
        # Articles that only give loads, such as those of an earthquake, are judged by the checks that use them.
        checks += [check for each in articles if not each.own for check in each.checks]
    if any(check.outcome is Outcome.FAIL for check in checks):
        return Extent.FAILS
    if any(each.gap for each in articles) or any(each.outcome in UNEVALUATED or each.id in held for each in checks):
        return Extent.INCOMPLETE
    # A limit on a dimension does not show that anything is strong enough.
    if any(check.outcome in EVALUATED and check.calculation.clause.rule.resistance for check in checks):
        left = any(check.calculation.clause.rule.part_in(by_others) for check in checks)
        return Extent.PARTLY_CHECKED if left else Extent.CHECKED
    if any(check.outcome in EVALUATED for check in checks) and all(check.outcome in EVALUATED for check in checks):
        return Extent.PARTLY_CHECKED
    return Extent.NOT_CHECKED if checks or any(each.review for each in articles) else None

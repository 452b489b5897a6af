"""The scope of a verdict, and the credits and articles behind it, in words."""

from collections.abc import Iterator, Sequence

from codecheck.engine.articles import ArticleResult, ArticleStatus
from codecheck.engine.check_results import CheckResult, judge
from codecheck.outcomes import Outcome, Verdict
from codecheck.phrases import counted, joined
from codecheck.result import Result
from codecheck.review.credits import CreditResult, CreditStatus, Effect
from codecheck.review.scope import Extent
from codecheck_reports.wording import grouped, place_text, ratio_text

_SHOWN_EFFECTS = 3
# What is said of one topic, and of several.
_EXTENTS = {
    Extent.FAILS: ("fails", "fail"),
    Extent.INCOMPLETE: ("is incomplete", "are incomplete"),
    Extent.CHECKED: ("passes", "pass"),
    Extent.PARTLY_CHECKED: ("was checked only in part", "were checked only in part"),
    Extent.NOT_CHECKED: ("was not checked", "were not checked"),
}
_NO_FAILURE = ("has no failing check", "have no failing check")


def scope_text(result: Result) -> str:
    """Such as "External stability passes. Structural design and global stability were not checked."."""
    sentences = []
    for extent, verbs in _EXTENTS.items():
        # Nothing is said to pass while the verdict is held, since the reason may bear on any topic.
        held = extent is Extent.CHECKED and _is_in_doubt(result)
        if topics := [topic for topic, each in result.scope.items() if each is extent]:
            said = f"{joined(topics)} {(_NO_FAILURE if held else verbs)[len(topics) > 1]}."
            sentences.append(said[0].upper() + said[1:])
    if fails_by_others(result):
        sentences.append("A part that is by others fails on the data in this file.")
    if accepted := sum(each.status is CreditStatus.ACCEPTED and bool(each.decisive) for each in result.credits):
        sentences.append(f"The result relies on {counted(accepted, 'credit')} that the reviewer accepted.")
    return " ".join(sentences)


def _is_in_doubt(result: Result) -> bool:
    """Whether an input or the ruleset would hold the verdict even if no check failed."""
    notes = (*result.unused, *result.unusual, *result.not_stated)
    return result.verdict is Verdict.INCOMPLETE or bool(result.ruleset_faults) or any(n.holds_verdict for n in notes)


def holds_of(result: Result) -> dict[str, str]:
    """What holds the verdict, apart from checks and inputs: each subject, with its state in a few words."""
    return {
        **{f"the ruleset's {each.name}": "is at fault" for each in result.ruleset_faults},
        **{f"article {each.article.number}": "not covered" for each in result.articles if each.gap},
        **{each.item: "not accepted" for each in result.credits if each.holds_verdict},
        **{each.item: "rejected by the reviewer" for each in result.decisions if each.rejects and not each.on_credit},
    }


def fails_by_others(result: Result) -> bool:
    manual = (check.calculation for check in result.checks.values() if check.outcome is Outcome.MANUAL)
    return bool(result.wall.by_others) and any(each.outcome is Outcome.FAIL for each in judge(manual, ()))


def checklist(result: Result) -> list[ArticleResult]:
    """The articles that only the plans can answer."""
    return [each for each in result.articles if each.review]


def status_text(article: ArticleResult) -> str:
    """An article's status. It distinguishes missing input from a provision that is not covered, and marks a failure."""
    outcomes = {check.outcome for check in article.own}
    if article.status is ArticleStatus.NOT_COVERED:
        waiting = {check.outcome for check in article.checks} & {Outcome.MISSING_INPUT, Outcome.ERROR}
        said = "missing input" if waiting == {Outcome.MISSING_INPUT} and not article.gap else "not covered"
    else:
        said = article.status.replace("_", " ")
    return f"{said}, FAIL" if Outcome.FAIL in outcomes else said


def credit_text(credit: CreditResult) -> str:
    """Why it is a credit, and the CDRs with and without it."""
    without = joined([each.without for each in (credit.credit, *credit.together_with)])
    said = [credit.reason, f"The wall was checked again with {without}."]
    if credit.together_with:
        said.append("The loss of only one of these credits fails no check.")
    if credit.decisive:
        worst = _worst_of_each(credit.decisive)
        # Checks that stop for one reason, such as a resultant outside the base, are told as one.
        firsts = {each.after.id if each.after.ratio is not None else each.after.message: each for each in worst[::-1]}
        shown = [each for each in worst if each in firsts.values()][:_SHOWN_EFFECTS]
        said += map(_effect_text, shown)
        if len(worst) > len(shown):
            said.append(f"The wall also needs it for {counted(len(worst) - len(shown), 'other check')}.")
    else:
        said += ["No outcome changes.", *map(_effect_text, credit.effects[:1])]
    return " ".join(filter(None, said))


def _worst_of_each(effects: Sequence[Effect]) -> list[Effect]:
    by_id = {effect.after.id: effect for effect in effects}
    return [by_id[group.worst.id] for group in grouped(effect.after for effect in effects)]


def _effect_text(effect: Effect) -> str:
    after, place = effect.after, place_text(effect.after.calculation).lower()
    subject = after.title + (f" ({place})" if place else "")
    text = f"{subject} {_outcome_text(effect.before)} with the credit, and {_outcome_text(after)} without it."
    return text if after.ratio is not None else f"{text} {after.message}".strip()


def _outcome_text(check: CheckResult | None) -> str:
    if check and check.ratio is not None:
        return f"has CDR = {ratio_text(check)}"
    words = {Outcome.PASS: "passes", Outcome.FAIL: "fails", Outcome.MANUAL: "is a manual item"}
    if check is None or check.outcome is Outcome.NOT_APPLICABLE:
        return "does not apply"
    return words.get(check.outcome, "cannot be evaluated")


def carried_over_notes(result: Result) -> Iterator[str]:
    """One sentence for each earlier edition whose provisions are cited under the edition in force."""
    clauses = {each.clause for each in result.calculations if each.stop is None and each.clause.article}
    editions = [each.carried_over_from for each in clauses] + [s.carried_over_from for s in result.settings.values()]
    for edition in sorted(set(editions) - {""}):
        yield (
            f"Provisions carried over from {edition}, without confirmation in the edition cited: "
            f"{editions.count(edition)} of the {len(editions)} clauses and parameters used."
        )

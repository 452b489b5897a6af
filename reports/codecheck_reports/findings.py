"""The findings that a reviewer must act on, in order of urgency."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from codecheck.engine.articles import ArticleResult
from codecheck.engine.check_results import CheckResult
from codecheck.outcomes import SETTLED, MissingInput, Outcome
from codecheck.phrases import counted, listed
from codecheck.result import Result
from codecheck.review.credits import CreditResult, CreditStatus
from codecheck.units import System
from codecheck_reports import discrepancies
from codecheck_reports.scope import checklist, credit_text
from codecheck_reports.wording import (
    LIMIT_STATES,
    OUTCOMES,
    CheckGroup,
    grouped,
    missing_fields,
    ratio_text,
    sides_text,
)


@dataclass(frozen=True)
class Finding:
    """`kind` is an outcome's wording, or "differs", "unmatched", "not checked", "unusual", "unverified", "accepted",
    "rejected", "decision", "ruleset", "not covered" or "credit".

    `subject` is in identifiers, for the terminal, and `title` in words, where the subject is a check or a value.
    `check` is the worst of `checks`. A reviewer's decision names them as `item`, and may have `accepted` them all.
    """

    kind: str
    subject: str
    text: str
    check: CheckResult | None = None
    title: str = ""
    clause: str = ""
    checks: tuple[CheckResult, ...] = ()
    item: str = ""
    accepted: bool = False


def findings(result: Result, system: System) -> Iterator[Finding]:
    unsettled = (each for each in result.checks.values() if each.outcome not in SETTLED)
    groups = sorted(grouped(unsettled, by_outcome=True), key=lambda group: group.worst.severity)
    by_outcome = {outcome: [group for group in groups if group.worst.outcome is outcome] for outcome in Outcome}
    manual = [_decided(result, each) for each in _manual_items(result, by_outcome[Outcome.MANUAL])]
    manual += _decided_articles(result)
    credits = [_credit(result, each) for each in result.credits if each.decisive]
    yield from (Finding("ruleset", each.name, f"{each.message} ({each.layer})") for each in result.ruleset_faults)
    for members in _grouped_by(by_outcome[Outcome.FAIL], _instability):
        yield _decided(result, _failure(members[0], system) if len(members) == 1 else _together(members))
    yield from (each for each in manual if each.kind == "rejected")
    yield from (each for each in credits if not each.accepted)
    yield from _discrepancies(result, system)
    yield from (_article("not covered", each, each.gap) for each in result.articles if each.gap)
    yield from map(_together, _grouped_by(by_outcome[Outcome.ERROR], lambda group: group.worst.message))
    yield from _missing_inputs(result)
    yield from _input_and_standing_findings(result)
    yield from sorted((each for each in manual if each.kind != "rejected"), key=lambda each: each.accepted)
    yield from (each for each in credits if each.accepted)
    for each in result.decisions:
        if each.rejects and each.checks and all(result.checks[name].outcome in SETTLED for name in each.checks):
            yield Finding("rejected", each.item, each.text)
    yield from (Finding("decision", each.item, each.text) for each in result.decisions if not each.is_matched)


def _credit(result: Result, credit: CreditResult) -> Finding:
    said = " ".join([credit_text(credit), *(each.text for each in result.decisions if each.item == credit.item)])
    kind = "credit" if credit.status is CreditStatus.NEEDED else credit.status.value
    title, clause, accepted = credit.credit.title, credit.clause.citation, credit.status is CreditStatus.ACCEPTED
    return Finding(kind, credit.item, said, credit.decisive[0].before, title, clause, (), credit.item, accepted)


def _article(kind: str, each: ArticleResult, text: str) -> Finding:
    return Finding(
        kind, f"{each.article.number} {each.article.title}", text, None, each.article.title, each.article.citation
    )


def _decided_articles(result: Result) -> Iterator[Finding]:
    """An item of the reviewer's checklist becomes a comment only when a decision rejects it or is not in force."""
    for ruling in (each for each in result.decisions if not each.accepts):
        for each in (each for each in checklist(result) if each.item == ruling.item):
            kind = "rejected" if ruling.rejects else "decision"
            yield replace(_article(kind, each, f"{each.review} {ruling.text}"), item=each.item)


def _instability(group: CheckGroup) -> str:
    """Groups into one finding all checks that fail by the same instability."""
    return group.worst.message if all(check.calculation.stop for check in group.checks) else group.id


def _failure(group: CheckGroup, system: System) -> Finding:
    worst = group.worst
    demand, capacity = sides_text(worst, system)
    values = f"demand {demand}, capacity {capacity}, ratio {ratio_text(worst) or 'none'}." if demand else ""
    at = f"Worst at {worst.calculation.place}: " if len(group.checks) > 1 else ""
    text = f"{at}{values} {worst.message}".strip()
    return replace(_together([group]), text=text[:1].upper() + text[1:], item=_item(group))


def _discrepancies(result: Result, system: System) -> Iterator[Finding]:
    for group in discrepancies.alike(result):
        worst = discrepancies.farthest(group)
        text = discrepancies.described(result, group, system)
        title = discrepancies.title_of(worst) if len(group) == 1 else worst.title
        clause = worst.calculation.clause.citation if worst.calculation else ""
        yield Finding("differs", _listed([each.id for each in group]), text, title=title, clause=clause)
    if unmatched := [each for each in result.comparisons if each.status == "unmatched"]:
        text = unmatched[0].hint if len(unmatched) == 1 else "These submitted figures have nothing to be compared with."
        yield Finding("unmatched", _listed([each.id for each in unmatched]), text)


def _missing_inputs(result: Result) -> Iterator[Finding]:
    missing, unstated = missing_fields(result), [note.field for note in result.not_stated if note.holds_verdict]
    for field, checks in missing.items():
        stop = checks[0].calculation.stop
        reason = stop.reason if isinstance(stop, MissingInput) and stop.fields[0] == field else ""
        waiting = _listed([group.id for group in grouped(checks)])
        if not any(check is result.checks.get(check.id) for check in checks):
            titles = (
                each.credit.title for each in result.credits if any(field in c.missing for c in each.missing_input)
            )
            waiting += f", to check the wall without a credit ({'; '.join(titles)})"
        text = f"It is not {'stated' if field in unstated else 'given'}, and is needed for {waiting}. {reason}".strip()
        yield Finding(OUTCOMES[Outcome.MISSING_INPUT], field, text, checks[0], "", _clauses(checks), tuple(checks))
    if others := [field for field in unstated if field not in missing]:
        text = f"The review also needs these values, which are not stated: {', '.join(others)}."
        yield Finding(OUTCOMES[Outcome.MISSING_INPUT], "Values not stated", text)


def _input_and_standing_findings(result: Result) -> Iterator[Finding]:
    holding = [note for note in result.unused if note.holds_verdict]
    for message in dict.fromkeys(note.message for note in holding):
        yield Finding("not checked", _listed([note.field for note in holding if note.message == message]), message)
    for note in result.unusual:
        yield Finding("unusual", note.field, note.message)
    if result.unverified:
        names = sorted({name for each in result.unverified.values() for name in each})
        titles = {each.clause.key: each.clause.rule.title for each in result.calculations}
        titles |= {name: setting.title for name, setting in result.settings.items()}
        text = f"Confirm against the governing text: {_listed([titles[name] for name in names], 3)}."
        subject = f"Unverified provisions lie behind {counted(len(result.unverified), 'check')}"
        yield Finding("unverified", subject, text)


def _manual_items(result: Result, groups: list[CheckGroup]) -> Iterator[Finding]:
    """One finding for what one decision would cover: a part by others, or one check wherever it says the same."""

    def whole(group: CheckGroup) -> str:
        rule = group.worst.calculation.clause.rule
        return rule.part_in(result.wall.by_others) or rule.name

    for members in _grouped_by(groups, whole):
        item = whole(members[0])
        if item in result.wall.by_others:
            finding = _together(members)
            # One that fails on the file's own data says more, and must not be hidden by the rest.
            said = max((check.message for check in finding.checks), key=len)
            title = item.replace("_", " ").capitalize()
            yield replace(finding, subject=item, title=title, text=f"{said} It covers {finding.subject}.", item=item)
        elif len(members) > 1 and _only_these(result, item, members):
            yield replace(_together(members), item=item)
        else:
            yield from (replace(_together([group]), item=_item(group)) for group in members)


def _only_these(result: Result, name: str, groups: Sequence[CheckGroup]) -> bool:
    failing = (each for each in result.checks.values() if each.outcome is Outcome.FAIL)
    alike = len({group.worst.message for group in groups}) == 1
    return alike and name not in result.checks and not any(each.id.startswith(f"{name}/") for each in failing)


def _item(group: CheckGroup) -> str:
    return group.id if len(group.checks) > 1 else group.checks[0].id


def _decided(result: Result, finding: Finding) -> Finding:
    ids = {check.id for check in finding.checks}
    rulings = [each for each in result.decisions if not ids.isdisjoint(each.checks)]
    if not rulings:
        return finding
    rejected = any(each.rejects for each in rulings)
    accepted = not rejected and ids <= {check for each in rulings if each.accepts for check in each.checks}
    kind = finding.kind
    if kind == OUTCOMES[Outcome.MANUAL] and (accepted or rejected):
        kind = "accepted" if accepted else "rejected"
    said = (each.text if ids <= set(each.checks) else f"For {each.item}: {each.text}" for each in rulings)
    return replace(finding, kind=kind, text=" ".join([finding.text, *said]), accepted=accepted)


def _grouped_by(groups: list[CheckGroup], group_key: Callable[[CheckGroup], str]) -> list[list[CheckGroup]]:
    alike: dict[str, list[CheckGroup]] = {}
    for group in groups:
        alike.setdefault(group_key(group), []).append(group)
    return list(alike.values())


def _together(groups: list[CheckGroup]) -> Finding:
    worst = groups[0].worst
    checks = tuple(check for group in groups for check in group.checks)
    titles = list(dict.fromkeys(group.worst.title for group in groups))
    title = _title(groups[0]) if len(groups) == 1 else _listed(titles, 3)
    subjects = _listed([_subject(group) for group in groups])
    return Finding(OUTCOMES[worst.outcome], subjects, worst.message, worst, title, _clauses(checks), checks)


def _subject(group: CheckGroup) -> str:
    return f"{group.id}, {group.places}" if group.id != group.checks[0].id else group.id


def _title(group: CheckGroup) -> str:
    where = ", ".join(filter(None, (LIMIT_STATES.get(group.worst.calculation.limit_state, "").lower(), group.places)))
    return group.worst.title + (f" ({where})" if where else "")


def _clauses(checks: Sequence[CheckResult]) -> str:
    return _listed([each for each in dict.fromkeys(check.calculation.clause.citation for check in checks) if each], 2)


def _listed(names: list[str], shown: int = 4) -> str:
    return listed(names, shown, "; ")

"""What a checker has to act on, in order of urgency."""

from collections.abc import Iterator
from dataclasses import dataclass

from codecheck.engine.judgement import CheckResult
from codecheck.outcomes import MissingInput, Outcome
from codecheck.result import Result
from codecheck.units import System
from codecheck_reports.wording import (
    LIMIT_STATES,
    OUTCOMES,
    CheckGroup,
    counted,
    grouped,
    missing_fields,
    ratio_text,
    sides_text,
)


@dataclass(frozen=True)
class Finding:
    """`kind` is an outcome's wording, or "not checked", "unusual" or "unverified".

    `subject` is in identifiers, for the terminal, and `title` in words, where the subject is a check.
    """

    kind: str
    subject: str
    text: str
    check: CheckResult | None = None
    title: str = ""


def findings(result: Result, system: System) -> Iterator[Finding]:
    groups = sorted(grouped(result.checks.values(), by_outcome=True), key=lambda group: group.worst.severity)
    by_outcome = {outcome: [group for group in groups if group.worst.outcome is outcome] for outcome in Outcome}
    for group in by_outcome[Outcome.FAIL]:
        worst = group.worst
        demand, capacity = sides_text(worst, system)
        figures = f"demand {demand}, capacity {capacity}, ratio {ratio_text(worst) or 'none'}." if demand else ""
        at = f"Worst at {worst.calculation.location.replace('-', ' ')}: " if len(group.checks) > 1 else ""
        text = f"{at}{figures} {worst.message}".strip()
        yield Finding(OUTCOMES[Outcome.FAIL], _subject(group), text[:1].upper() + text[1:], worst, _title(group))
    yield from _by_message(by_outcome[Outcome.ERROR])
    for field, checks in missing_fields(result).items():
        stop = checks[0].calculation.stop
        reason = stop.reason if isinstance(stop, MissingInput) and stop.fields[0] == field else ""
        text = f"Ask the designer for it. It holds up {_listed([group.id for group in grouped(checks)])}. {reason}"
        yield Finding(OUTCOMES[Outcome.MISSING_INPUT], field, text.strip(), checks[0])
    if unread := [note.field for note in result.unused if note.holds_verdict]:
        text = "No clause read this load or geometry, so its effect is not checked."
        yield Finding("not checked", _listed(unread), text)
    for note in result.unusual:
        yield Finding("unusual", note.field, note.message)
    if result.unverified:
        names = sorted({name for each in result.unverified.values() for name in each})
        text = f"Confirm against the governing text: {_listed(names)}."
        yield Finding(
            "unverified", f"Unverified provisions lie behind {counted(len(result.unverified), 'check')}", text
        )
    yield from _by_message(by_outcome[Outcome.MANUAL])


def _subject(group: CheckGroup) -> str:
    return f"{group.id}, {group.places}" if group.id != group.checks[0].id else group.id


def _title(group: CheckGroup) -> str:
    where = ", ".join(filter(None, (LIMIT_STATES.get(group.worst.calculation.limit_state, "").lower(), group.places)))
    return group.worst.title + (f" ({where})" if where else "")


def _by_message(groups: list[CheckGroup]) -> Iterator[Finding]:
    alike: dict[str, list[CheckGroup]] = {}
    for group in groups:
        alike.setdefault(group.worst.message, []).append(group)
    for message, members in alike.items():
        worst = members[0].worst
        subjects = _listed([_subject(group) for group in members])
        titles = (
            _title(members[0])
            if len(members) == 1
            else _listed(list(dict.fromkeys(each.worst.title for each in members)), 3)
        )
        yield Finding(OUTCOMES[worst.outcome], subjects, message, worst, titles)


def _listed(names: list[str], shown: int = 4) -> str:
    return "; ".join(names[:shown]) + (f" and {len(names) - shown} more" if len(names) > shown else "")

"""A reviewer's decisions on manual items, failures, credits and articles. Each lapses with its inputs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from codecheck.engine import articles
from codecheck.engine.analysis import Analysis
from codecheck.engine.check_results import CheckResult
from codecheck.errors import suggestion
from codecheck.model.review import Decision
from codecheck.outcomes import SETTLED, Outcome
from codecheck.review.basis import CREDIT_ITEM, Bases
from codecheck.review.first_release import had_basis
from codecheck.rules.credit import claims_in


class State(StrEnum):
    IN_FORCE = "in_force"
    LAPSED = "lapsed"
    UNBOUND = "unbound"
    UNMATCHED = "unmatched"


@dataclass(frozen=True)
class Ruling:
    """A recorded decision and its current state.

    `checks` are those that it covers, and `basis` is their current digest.
    """

    item: str
    decision: Decision
    state: State
    checks: tuple[str, ...]
    basis: str
    text: str

    @property
    def is_matched(self) -> bool:
        return self.state is not State.UNMATCHED

    @property
    def on_credit(self) -> bool:
        return self.is_matched and self.item.startswith(CREDIT_ITEM)

    @property
    def rejects(self) -> bool:
        """A rejection needs no basis to hold, since that errs on the safe side."""
        return self.decision.decision == "rejected" and self.state in (State.IN_FORCE, State.UNBOUND)

    @property
    def accepts(self) -> bool:
        return self.decision.decision == "accepted" and self.state is State.IN_FORCE


def rulings_on(result: Analysis) -> tuple[Ruling, ...]:
    return tuple(_ruling(result, item, decision) for item, decision in result.wall.decisions.items())


def covered_by(result: Analysis, item: str) -> list[CheckResult]:
    """An item is a check's identifier, the start of several, or a part that is by others."""
    undecided = [check for check in result.checks.values() if check.outcome in (Outcome.FAIL, Outcome.MANUAL)]
    if item in result.wall.by_others:
        return [check for check in undecided if item in check.calculation.clause.rule.parts]
    if item in result.checks:
        return [check for check in undecided if check.id == item]
    return [check for check in undecided if check.id.startswith(f"{item}/")]


def _whole_wall_items(result: Analysis) -> list[str]:
    """The credits that the wall takes, and the articles that are on the reviewer's checklist."""
    taken = (CREDIT_ITEM + claim.credit.name for claim, _ in claims_in(result.calculations))
    return [*dict.fromkeys(taken), *(each.item for each in result.articles if each.review)]


def basis_of(result: Analysis, checks: Sequence[CheckResult]) -> str:
    return Bases(result).of(checks)


def _formerly_manual(result: Analysis, item: str, decision: Decision) -> list[CheckResult]:
    """Checks that were manual items in the first release, for these same inputs, and are now tested as credits.

    The reviewer's decision on one stands. Above all, a rejection must go on holding the verdict.
    """
    named = (each for each in result.checks.values() if each.id == item or each.id.startswith(f"{item}/"))
    manual = [replace(each, outcome=Outcome.MANUAL) for each in named if each.outcome in SETTLED]
    if decision.basis:
        return manual if manual and had_basis(result, manual, decision.basis.strip().lower()) else []
    return [each for each in manual if decision.decision == "rejected" and each.calculation.claims]


def _ruling(result: Analysis, item: str, decision: Decision) -> Ruling:
    checks = covered_by(result, item)
    deviation = any(check.outcome is Outcome.FAIL for check in checks)
    verb = f"Deviation {decision.decision}" if deviation else decision.decision.capitalize()
    made = f"{verb} by {decision.by}" + (f", {decision.date}" if decision.date else "")
    reason = " ".join(decision.reason.split())
    said = f"{made}: {reason}{'' if reason[-1] in '.!?' else '.'}"
    if not checks and (earlier := _formerly_manual(result, item, decision)):
        state = State.IN_FORCE if decision.basis else State.UNBOUND
        return Ruling(item, decision, state, tuple(check.id for check in earlier), decision.basis, said)
    whole_wall = item.startswith((CREDIT_ITEM, articles.ITEM_PREFIX))
    if not checks and not (whole_wall and item in _whole_wall_items(result)):
        known = any(each == item or each.startswith(f"{item}/") for each in result.checks)
        why = "It is now neither a failure nor a manual item." if known else "This wall has no such item."
        hint = (
            "" if known else suggestion(item, [*result.checks, *result.wall.by_others, *_whole_wall_items(result)], 0)
        )
        return Ruling(item, decision, State.UNMATCHED, (), "", f"{why} {hint}".strip() + f" ({said})")
    basis = basis_of(result, checks) if checks else Bases(result).of_whole_wall(item)
    recorded = decision.basis.strip().lower()
    if recorded == basis or (recorded and checks and had_basis(result, checks, recorded)):
        state, text = State.IN_FORCE, said + (" The check still fails." if deviation else "")
    elif decision.basis:
        state, text = State.LAPSED, f"A decision has lapsed, since what it rested on has changed. ({said})"
    else:
        state, text = State.UNBOUND, f"A decision needs its basis, {basis}, to tie it to these inputs. ({said})"
    return Ruling(item, decision, state, tuple(check.id for check in checks), basis, text)

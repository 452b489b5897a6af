"""Evaluates a wall without the credits that it takes, to find those that its checks depend on."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any

from codecheck.engine.analysis import Analysis
from codecheck.engine.check_results import CheckResult, judge
from codecheck.engine.reevaluation import Change, Reevaluation
from codecheck.model.changes import as_inputs
from codecheck.outcomes import UNEVALUATED, Outcome
from codecheck.review.basis import CREDIT_ITEM
from codecheck.review.decisions import Ruling
from codecheck.rules.calculation import Calculation
from codecheck.rules.claims import Claim, Credit
from codecheck.rules.clause import Clause
from codecheck.rules.credit import Withheld, claims_in

# A numerical search ends a little differently each time that its inputs change.
_NOISE = 1e-6


class CreditStatus(StrEnum):
    NOT_NEEDED = "not_needed"
    NEEDED = "needed"
    ACCEPTED = "accepted"
    REJECTED = "rejected"


@dataclass(frozen=True)
class Effect:
    """One check, with and without credit. `before` is None for a check that exists only without it."""

    before: CheckResult | None
    after: CheckResult

    @property
    def is_decisive(self) -> bool:
        """Whether the check fails, or can no longer be evaluated, only when the credit is removed."""
        before = self.before.outcome if self.before else Outcome.NOT_APPLICABLE
        if self.after.outcome is Outcome.FAIL:
            return before is not Outcome.FAIL
        return self.after.outcome in UNEVALUATED and before not in (Outcome.FAIL, *UNEVALUATED)

    @property
    def is_adverse(self) -> bool:
        before, after = self.before.ratio if self.before else None, self.after.ratio
        return self.is_decisive or (before is not None and after is not None and after < before - _NOISE)


@dataclass(frozen=True)
class CreditResult:
    """A credit that the wall takes. `effects` are the checks that are worse without it, the decisive and worst first.

    Where only the loss of several credits fails a check, `together_with` names the others, and `effects` are for all.
    """

    credit: Credit
    clause: Clause
    reason: str
    status: CreditStatus
    effects: tuple[Effect, ...]
    together_with: tuple[Credit, ...] = ()

    @property
    def name(self) -> str:
        return self.credit.name

    @property
    def item(self) -> str:
        """Its name under `decisions:`."""
        return CREDIT_ITEM + self.name

    @property
    def decisive(self) -> tuple[Effect, ...]:
        return tuple(effect for effect in self.effects if effect.is_decisive)

    @property
    def holds_verdict(self) -> bool:
        return self.status in (CreditStatus.NEEDED, CreditStatus.REJECTED) and bool(self.decisive)

    @property
    def missing_input(self) -> tuple[CheckResult, ...]:
        """The checks that lack an input only without the credit, while that holds the verdict."""
        return tuple(effect.after for effect in self.decisive if effect.after.missing and self.holds_verdict)


class CreditTests:
    """The evaluations of one wall without credits. Each is made once, and only where a credit can reach."""

    def __init__(self, result: Analysis) -> None:
        self._result = result
        self._claims: dict[str, list[tuple[Claim, Calculation]]] = {}
        for claim, calculation in claims_in(result.calculations):
            self._claims.setdefault(claim.credit.name, []).append((claim, calculation))
        self._evaluated: dict[Withheld, list[Calculation]] = {}

    @cached_property
    def _reevaluation(self) -> Reevaluation:
        return self._result.reevaluation(self._result.calculations)

    def results(self, decisions: Sequence[Ruling]) -> tuple[CreditResult, ...]:
        rulings = {each.item.removeprefix(CREDIT_ITEM): each for each in decisions if each.on_credit}
        accepted = {name for name, ruling in rulings.items() if ruling.accepts}
        alone = {name: self._effects(self._without(Withheld(frozenset({name})))) for name in self._claims}
        needed = {name for name, effects in alone.items() if any(effect.is_decisive for effect in effects)}
        # The credits that need no decision on their own may still be needed together.
        jointly = self._needed_together(needed | accepted, alone) or self._needed_together(accepted, alone, needed)
        results = []
        for name, claims in self._claims.items():
            if name in accepted:
                status = CreditStatus.ACCEPTED
            elif name in rulings and rulings[name].rejects:
                status = CreditStatus.REJECTED
            else:
                status = CreditStatus.NEEDED if name in needed or name in jointly else CreditStatus.NOT_NEEDED
            others = tuple(self._claims[each][0][0].credit for each in jointly if each != name and name in jointly)
            reason = " ".join(dict.fromkeys(claim.reason for claim, _ in claims if claim.reason))
            claim, calculation = claims[0]
            effects = jointly.get(name, alone[name])
            results.append(CreditResult(claim.credit, calculation.clause, reason, status, effects, others))
        return tuple(results)

    def _needed_together(
        self, kept: set[str], alone: Mapping[str, Sequence[Effect]], known: Iterable[str] = ()
    ) -> dict[str, tuple[Effect, ...]]:
        """The credits behind the checks that fail with only `kept`, unless a `known` credit explains them."""
        explained = {effect.after.id for name in known for effect in alone[name] if effect.is_decisive}
        rest = [name for name in self._claims if name not in kept and name not in known]
        if not rest:
            return {}
        effects = [each for each in self._effects(self._without_all_but(kept)) if each.after.id not in explained]
        failing = {effect.after.id for effect in effects if effect.is_decisive}
        if not failing:
            return {}
        helping = [name for name in rest if any(effect.after.id in failing for effect in alone[name])]
        return dict.fromkeys(helping or rest, tuple(effects))

    def _without_all_but(self, kept: Iterable[str]) -> list[Calculation]:
        kept = frozenset(kept)
        rest = frozenset(self._claims.keys() - kept)
        if not rest:
            return list(self._result.calculations)
        calculations = self._without(Withheld(rest))
        # Without one credit, a rule may reach another that the wall as given does not take.
        if any(claim.credit.name not in rest | kept for claim, _ in claims_in(calculations)):
            return self._without(Withheld(kept, inverted=True))
        return calculations

    def _without(self, withheld: Withheld) -> list[Calculation]:
        if withheld not in self._evaluated:
            instead: dict[str, Any] = {}
            calculations = self._result.calculations
            while True:
                claims = [claim for claim, _ in claims_in(calculations) if claim.credit.name in withheld]
                more = {path: new for claim in claims for path, new in claim.instead.items() if path not in instead}
                if not more and calculations is not self._result.calculations:
                    break
                instead |= more
                calculations = list(self._reevaluation.under(self._change(instead, withheld)).values())
            self._evaluated[withheld] = list(calculations)
        return self._evaluated[withheld]

    def _change(self, instead: Mapping[str, Any], withheld: Withheld) -> Change:
        """A path under `parameters` names a parameter of the ruleset, and any other an input."""
        parameters = {path: new for path, new in instead.items() if path.startswith("parameters.")}
        inputs = as_inputs(self._result.wall, {path: new for path, new in instead.items() if path not in parameters})
        values = {path.removeprefix("parameters."): float(new) for path, new in parameters.items()}
        return Change(inputs=inputs, parameters=values, credits=withheld)

    def _effects(self, calculations: Sequence[Calculation]) -> tuple[Effect, ...]:
        checks = self._result.checks
        effects = (Effect(checks.get(after.id), after) for after in judge(calculations, self._result.wall.by_others))
        adverse = (effect for effect in effects if effect.is_adverse)
        return tuple(sorted(adverse, key=lambda effect: (not effect.is_decisive, effect.after.severity)))

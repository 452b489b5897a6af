"""Calculates what a submitted value would be under each possible cause of its error."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from codecheck.engine.reevaluation import Change
from codecheck.formula.printing import Printer, format_number
from codecheck.formula.value import Operand, Symbol, Value
from codecheck.model.changes import with_value
from codecheck.model.fields import Given
from codecheck.review.diagnosis.common_mistakes import Cause, Likelihood, causes_in
from codecheck.review.diagnosis.formula_replay import pieces
from codecheck.review.diagnosis.misplaced_values import (
    Candidate,
    misreadings,
    other_places,
    other_quantities,
    other_rulesets,
)
from codecheck.review.diagnosis.substitution import Substitutions, Trial
from codecheck.review.submitted_values import side_of
from codecheck.review.upstream_inputs import inputs_behind
from codecheck.rules.calculation import Calculation
from codecheck.ruleset.supplied import settings_for
from codecheck.units import NUMBER, SIZE_OF

MAX_SLOW_CAUSES = 10
_FEW_INPUTS = 3


class CandidateCauses:
    """The possible causes of one error. `without` is the result with `substituted` and with no further mistake."""

    def __init__(self, trial: Trial, substituted: Substitutions, without: float) -> None:
        self.trial = trial
        self.substituted = substituted
        result, own = trial.result, trial.submitted.calculation
        fixed = trial.overrides(substituted)
        # Anything upstream of a substituted value can no longer change the result.
        self.lineage = list(own.lineage({each for each in own.lineage() if each.key in fixed}))
        causes = list(causes_in(result.wall, self.lineage, settings_for(result.wall, result.ruleset)))
        slow = [cause for cause in causes if trial.is_slow(cause.change)]
        affordable = sorted(slow, key=lambda cause: cause.likelihood)[:MAX_SLOW_CAUSES]
        self._causes = [cause for cause in causes if cause not in slow] + affordable
        self._without_reevaluation = [*misreadings(trial, without), *_pieces_left_out(trial, substituted)]
        if without == trial.submitted.ours.value:
            self._without_reevaluation += (*other_places(trial), *other_quantities(trial))
        self._in_one_quantity: list[Cause] = []

    def common(self) -> Iterator[Candidate]:
        yield from other_rulesets(self.trial, self.substituted)
        yield from (each for each in self._without_reevaluation if each.likelihood is Likelihood.COMMON)
        for cause in self._causes:
            if cause.likelihood is Likelihood.COMMON:
                recalculated = self.trial.recalculated(self.substituted, cause.change)
                self._in_one_quantity += (
                    e for e in self._in_one_place(cause, recalculated) if not self.trial.is_slow(e.change)
                )
                yield from self._tried(cause, recalculated)

    def rarer(self) -> Iterator[Candidate]:
        """The less likely causes. Call `common` first, since it finds some of them."""
        yield from (each for each in self._without_reevaluation if each.likelihood is not Likelihood.COMMON)
        for cause in (*self._causes, *self._in_one_quantity):
            if cause.likelihood is not Likelihood.COMMON:
                yield from self._tried(cause, self.trial.recalculated(self.substituted, cause.change))
        yield from _round_inputs(self.trial, self.substituted, self.lineage)

    def _tried(self, cause: Cause, recalculated: Mapping[str, Calculation]) -> Iterator[Candidate]:
        value = self.trial.read(recalculated, self.substituted)
        if not (self.trial.submitted.agrees_with(value) and _has_no_effect(self.trial, self.substituted, cause)):
            yield Candidate(cause.text, value, cause.likelihood, cause.change)

    def _in_one_place(self, cause: Cause, recalculated: Mapping[str, Calculation]) -> Iterator[Cause]:
        """The same mistake, made in just one of the quantities that read the input."""
        readers = [each for each in self.lineage if not each.inputs.keys().isdisjoint(cause.change.inputs)]
        for each in readers if len({each.clause for each in readers}) > 1 else ():
            changed = side_of(recalculated.get(each.key), "") if each.clause.rule.symbol else None
            if changed and each is not self.lineage[-1]:
                change = Change(quantities={each.key: changed.value})
                yield Cause(f"{cause.text}, in {each.id} alone", change, Likelihood.RARE)


def _has_no_effect(trial: Trial, substituted: Substitutions, cause: Cause) -> bool:
    """Whether any value of the input gives the same result, as beyond a limit or near zero.

    A match then proves nothing.
    """
    changed = {path: each for path, each in cause.change.inputs.items() if isinstance(each, Given) and each.value}
    nudges = ({path: with_value(each, each.value * share) for path, each in changed.items()} for share in (0.5, 2))
    values = (trial.value(substituted, replace(cause.change, inputs=each)) for each in nudges)
    return bool(changed) and all(map(trial.submitted.agrees_with, values))


def _pieces_left_out(trial: Trial, substituted: Substitutions) -> Iterator[Candidate]:
    """Each pure number that a formula multiplies or divides by, left out of that one formula."""
    recalculated = trial.recalculated(substituted)
    formula = side_of(recalculated[trial.submitted.calculation.key], trial.submitted.side)
    for piece, step in pieces(formula) if formula else ():
        if step is None or piece.operator not in ("*", "/"):
            continue
        first, second = piece.operands
        for factor, rest in ((second, first), (first, second))[: 2 if piece.operator == "*" else 1]:
            if _is_pure_number(factor):
                text = f"the {'factor' if piece.operator == '*' else 'divisor'} {Printer('us').symbols(factor)}"
                value = trial.read(recalculated, substituted, replacements={piece: float(rest)})
                # A value's own formula holds few factors, so a match there is seldom chance.
                likelihood = (
                    Likelihood.COMMON if step is formula and not isinstance(factor, Symbol) else Likelihood.RARE
                )
                yield Candidate(f"{text} left out of {step.name}", value, likelihood)


def _is_pure_number(operand: Operand) -> bool:
    if isinstance(operand, Symbol):
        return operand.unit is NUMBER
    return not isinstance(operand, Value) or operand.operator in ("sin", "cos", "tan")


def _round_inputs(trial: Trial, substituted: Substitutions, lineage: Sequence[Calculation]) -> Iterator[Candidate]:
    """A value that depends on few inputs, such as a coefficient, may be read from the wrong row of a table."""
    behind = [entry for entry in inputs_behind(trial.result.wall, lineage) if isinstance(entry.value, Given)]
    shown = {each.source for each, _ in pieces(trial.submitted.ours) if isinstance(each, Symbol)}
    # A value straight from a table's row has no input in its formula.
    behind = [entry for entry in behind if entry.path in shown] or behind
    for path, given, _, _ in behind if len(behind) <= _FEW_INPUTS else ():
        if given.value <= 0 or not (given.label or given.unit is NUMBER) or trial.is_slow(Change({path: given})):
            continue
        size = SIZE_OF[given.label]
        place = 10.0 ** (math.floor(math.log10(given.value / size)) - 1)
        count = given.value / size / place
        for number in (each * place for each in range(round(count / 2), round(count * 2) + 1)):
            text = f"{path} taken as {format_number(number)} {given.label}".strip() + f", not {given.remark}"
            change = Change({path: with_value(given, number * size)})
            yield Candidate(text, trial.value(substituted, change), Likelihood.REMOTE, change)

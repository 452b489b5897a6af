"""Recalculates one submitted value with the designer's upstream values, or a suspected error, substituted."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from codecheck.engine.analysis import Analysis
from codecheck.engine.reevaluation import Change
from codecheck.formula.value import Symbol, Value
from codecheck.review.diagnosis.formula_replay import pieces, replayed
from codecheck.review.submitted_values import SubmittedValue, side_of
from codecheck.rules.calculation import Calculation, lineage_of

Substitutions = Mapping[SubmittedValue, float]
_UNCHANGED = Change()


class Trial:
    """Trial recalculations of one submitted value. `upstream` are the other submitted values that it can depend on."""

    def __init__(self, result: Analysis, submitted: SubmittedValue, submitted_values: Sequence[SubmittedValue]) -> None:
        self.result = result
        self.submitted = submitted
        own = submitted.calculation
        # Without `@combination`, a value is for whichever combination governs, and a mistake may change which.
        self.combinations = (
            [own] if "@" in submitted.id else [each for each in result.calculations if each.id == own.id]
        )
        self._quantities = {each: each.quantity for each in submitted_values}
        behind = set(lineage_of(self.combinations))
        steps = {piece for piece, _ in pieces(submitted.ours) if isinstance(piece, Symbol) and piece.operands}
        self.upstream = [
            other
            for other in submitted_values
            if (self._quantities[other] in behind or other.ours in steps) and self._precedes(other, submitted_values)
        ]
        self._submitted_values = submitted_values
        self._keys = {other: self._keys_of(other) for other in self.upstream}
        sides = [other.calculation for other in self.upstream if not self._keys[other]]
        self._reevaluation = result.reevaluation([own, *sides])
        self._reevaluation_all = (
            result.reevaluation([*self.combinations, *sides]) if len(self.combinations) > 1 else self._reevaluation
        )

    def _precedes(self, other: SubmittedValue, submitted_values: Sequence[SubmittedValue]) -> bool:
        """Of two submitted values for one number, a quantity precedes a check's side. Then file order decides."""
        submitted, quantity = self.submitted, self._quantities[other]
        if other.ours is submitted.ours or (quantity and quantity is self._quantities[submitted]):
            return (bool(other.side), submitted_values.index(other)) < (
                bool(submitted.side),
                submitted_values.index(submitted),
            )
        return True

    def _keys_of(self, other: SubmittedValue) -> list[str]:
        """A value stands for its quantity under every combination that gives that quantity the same value."""
        quantity = self._quantities[other]
        if quantity is None:
            return []
        alike = (each for each in self.result.calculations if each.id == quantity.id and each.stop is None)
        return [each.key for each in alike if each.value.value == quantity.value.value]

    def overrides(self, substituted: Substitutions) -> dict[str, float]:
        """By key. Where a quantity and a check's side are one number, the quantity's submitted value is used."""
        ordered = sorted(substituted, key=lambda other: not other.side)
        return {key: substituted[other] for other in ordered for key in self._keys[other]}

    def recalculated(self, substituted: Substitutions, change: Change = _UNCHANGED) -> Mapping[str, Calculation]:
        return self._reevaluation.under(
            replace(change, quantities={**change.quantities, **self.overrides(substituted)})
        )

    def also_reproduced(self, change: Change) -> list[str]:
        """The other wrong values that a cause gives too. One that feeds or follows this is no further evidence."""
        own = self.submitted.calculation
        behind = set(own.lineage())
        wrong = (each for each in self._submitted_values if not each.agrees_with(each.ours.value))
        apart = [each for each in wrong if each.calculation not in behind and own not in each.calculation.lineage()]
        reevaluation = self.result.reevaluation([each.calculation for each in apart]) if apart else None
        if reevaluation is None or self.result.is_slow(reevaluation, change):
            return []
        recalculated = reevaluation.under(change)
        values = {each: side_of(recalculated.get(each.calculation.key), each.side) for each in apart}
        return [each.id for each, value in values.items() if value and each.agrees_with(value.value)]

    def is_slow(self, change: Change) -> bool:
        return self.result.is_slow(self._reevaluation, change)

    def value(self, substituted: Substitutions, change: Change = _UNCHANGED) -> float | None:
        return self.read(self.recalculated(substituted, change), substituted)

    def read(
        self,
        recalculated: Mapping[str, Calculation],
        substituted: Substitutions,
        key: str = "",
        replacements: Mapping[Value, float] | None = None,
    ) -> float | None:
        formula = side_of(recalculated.get(key or self.submitted.calculation.key), self.submitted.side)
        steps = {
            side: value
            for other, value in substituted.items()
            if not self._keys[other] and (side := side_of(recalculated.get(other.calculation.key), other.side))
        }
        return replayed(formula, {**(replacements or {}), **steps}) if formula else None

    def values_that_follow(self, substituted: Substitutions) -> dict[str, float]:
        """The new value by key, for its own combination, any other that changes, and the one that now governs."""
        recalculated = self._reevaluation_all.under(Change(quantities=self.overrides(substituted)))
        side = self.submitted.side
        ratios = {each: side_of(recalculated.get(each.key), "ratio") for each in self.combinations} if side else {}
        worst = min(ratios, key=lambda each: float(ratios[each] or float("inf")), default=None)
        found = {}
        for each in sorted(self.combinations, key=lambda each: each is not self.submitted.calculation):
            value, before = self.read(recalculated, substituted, each.key), side_of(each, side)
            if value is not None and (
                each in (self.submitted.calculation, worst) or not before or value != before.value
            ):
                found[each.key] = value
        return found

"""What one figure comes to when the consultant's figures upstream of it, or a suspected mistake, are put in."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from codecheck.engine.analysis import Analysis
from codecheck.engine.reevaluation import Change
from codecheck.formula.value import Symbol, Value
from codecheck.review.diagnosis.formula_replay import pieces, replayed
from codecheck.review.submitted_values import Figure, side_of
from codecheck.rules.calculation import Calculation, lineage_of

Substitutions = Mapping[Figure, float]
_UNCHANGED = Change()


class Trial:
    """`upstream` are the other submitted figures that this one can rest on."""

    def __init__(self, result: Analysis, figure: Figure, figures: Sequence[Figure]) -> None:
        self.result = result
        self.figure = figure
        own = figure.calculation
        # Without `@combination`, a figure is for whichever combination governs, and a mistake may change which.
        self.combinations = [own] if "@" in figure.id else [each for each in result.calculations if each.id == own.id]
        self._quantities = {each: each.quantity for each in figures}
        behind = set(lineage_of(self.combinations))
        steps = {piece for piece, _ in pieces(figure.ours) if isinstance(piece, Symbol) and piece.operands}
        self.upstream = [
            other
            for other in figures
            if (self._quantities[other] in behind or other.ours in steps) and self._precedes(other, figures)
        ]
        self._figures = figures
        self._keys = {other: self._keys_of(other) for other in self.upstream}
        sides = [other.calculation for other in self.upstream if not self._keys[other]]
        self._reevaluation = result.reevaluation([own, *sides])
        self._reevaluation_all = (
            result.reevaluation([*self.combinations, *sides]) if len(self.combinations) > 1 else self._reevaluation
        )

    def _precedes(self, other: Figure, figures: Sequence[Figure]) -> bool:
        """Of two figures for one number, the quantity comes before a check's side, and else the first in the file."""
        figure, quantity = self.figure, self._quantities[other]
        if other.ours is figure.ours or (quantity and quantity is self._quantities[figure]):
            return (bool(other.side), figures.index(other)) < (bool(figure.side), figures.index(figure))
        return True

    def _keys_of(self, other: Figure) -> list[str]:
        """A figure stands for its quantity under every combination that gives that quantity the same value."""
        quantity = self._quantities[other]
        if quantity is None:
            return []
        alike = (each for each in self.result.calculations if each.id == quantity.id and each.stop is None)
        return [each.key for each in alike if each.value.value == quantity.value.value]

    def overrides(self, substituted: Substitutions) -> dict[str, float]:
        """By key. Where a quantity and a check's side are one number, the quantity's figure is used."""
        ordered = sorted(substituted, key=lambda other: not other.side)
        return {key: substituted[other] for other in ordered for key in self._keys[other]}

    def worked(self, substituted: Substitutions, change: Change = _UNCHANGED) -> Mapping[str, Calculation]:
        return self._reevaluation.under(
            replace(change, quantities={**change.quantities, **self.overrides(substituted)})
        )

    def also_reproduced(self, change: Change) -> list[str]:
        """The other wrong figures that a cause gives too. One that feeds or follows this is no further evidence."""
        own = self.figure.calculation
        behind = set(own.lineage())
        wrong = (each for each in self._figures if not each.agrees_with(each.ours.value))
        apart = [each for each in wrong if each.calculation not in behind and own not in each.calculation.lineage()]
        reevaluation = self.result.reevaluation([each.calculation for each in apart]) if apart else None
        if reevaluation is None or self.result.is_slow(reevaluation, change):
            return []
        worked = reevaluation.under(change)
        values = {each: side_of(worked.get(each.calculation.key), each.side) for each in apart}
        return [each.id for each, value in values.items() if value and each.agrees_with(value.value)]

    def is_slow(self, change: Change) -> bool:
        return self.result.is_slow(self._reevaluation, change)

    def value(self, substituted: Substitutions, change: Change = _UNCHANGED) -> float | None:
        return self.read(self.worked(substituted, change), substituted)

    def read(
        self,
        worked: Mapping[str, Calculation],
        substituted: Substitutions,
        key: str = "",
        replacements: Mapping[Value, float] | None = None,
    ) -> float | None:
        formula = side_of(worked.get(key or self.figure.calculation.key), self.figure.side)
        steps = {
            side: value
            for other, value in substituted.items()
            if not self._keys[other] and (side := side_of(worked.get(other.calculation.key), other.side))
        }
        return replayed(formula, {**(replacements or {}), **steps}) if formula else None

    def values_that_follow(self, substituted: Substitutions) -> dict[str, float]:
        """By key: under its own combination, under any other that the figures reach, and under a check's new worst."""
        worked = self._reevaluation_all.under(Change(quantities=self.overrides(substituted)))
        side = self.figure.side
        ratios = {each: side_of(worked.get(each.key), "ratio") for each in self.combinations} if side else {}
        worst = min(ratios, key=lambda each: float(ratios[each] or float("inf")), default=None)
        found = {}
        for each in sorted(self.combinations, key=lambda each: each is not self.figure.calculation):
            value, before = self.read(worked, substituted, each.key), side_of(each, side)
            if value is not None and (each in (self.figure.calculation, worst) or not before or value != before.value):
                found[each.key] = value
        return found

"""Everything that is known after checking one wall under one ruleset. Renderers read this and nothing else."""

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from codecheck.engine.analysis import Analysis
from codecheck.engine.input_use import InputNote
from codecheck.model.wall import Wall
from codecheck.outcomes import Outcome, Verdict
from codecheck.review.scope import Extent, scope_of
from codecheck.ruleset.ruleset import Ruleset

# The review's modules are imported on first use, since most runs need none of them.
if TYPE_CHECKING:
    from codecheck.review.comparison import Comparison
    from codecheck.review.credits import CreditResult
    from codecheck.review.decisions import Ruling
    from codecheck.review.remedies import Remedy


class Result(Analysis):
    """An analysis with its review and its verdict."""

    def __init__(self, wall: Wall, ruleset: Ruleset, calculations: object = None) -> None:
        """`calculations` is accepted for released callers and not used, since they follow from the other two."""
        super().__init__(wall, ruleset)

    def __repr__(self) -> str:
        return f"Result({self.wall.id!r}, {self.ruleset.name!r}, {self.verdict.value!r})"

    @cached_property
    def verdict(self) -> Verdict:
        if self.counts[Outcome.FAIL]:
            return Verdict.FAIL
        unchecked = self.counts[Outcome.MISSING_INPUT] or self.counts[Outcome.ERROR] or not self.counts[Outcome.PASS]
        if unchecked or any(each.holds_verdict for each in (*self.unused, *self.unusual, *self.not_stated)):
            return Verdict.INCOMPLETE
        if self.ruleset_faults or self.article_audit.has_gap():
            return Verdict.INCOMPLETE
        if any(each.rejects and not each.on_credit for each in self.decisions):
            return Verdict.INCOMPLETE
        return Verdict.INCOMPLETE if any(credit.holds_verdict for credit in self.credits) else Verdict.PASS

    @cached_property
    def not_stated(self) -> tuple[InputNote, ...]:
        """Each field that is `not stated`. One that is needed only to test a credit holds the verdict too."""
        if all(note.holds_verdict for note in self._not_stated):
            return self._not_stated
        needed = {field for credit in self.credits for check in credit.missing_input for field in check.missing}
        message = "It is not stated, and it is needed to check the wall without a credit."
        return tuple(
            InputNote(note.field, message, True) if note.field in needed and not note.holds_verdict else note
            for note in self._not_stated
        )

    @cached_property
    def scope(self) -> Mapping[str, Extent]:
        """How far each topic, such as external stability, was checked."""
        held = (effect.after.id for credit in self.credits if credit.holds_verdict for effect in credit.decisive)
        return scope_of(self.articles, self.wall.by_others, held)

    @cached_property
    def credits(self) -> "tuple[CreditResult, ...]":
        """Each credit that the wall takes, with the results of its checks without that credit."""
        if not any(calculation.claims for calculation in self.calculations):
            return ()
        from codecheck.review.credits import CreditTests

        return CreditTests(self).results(self.decisions)

    @cached_property
    def comparisons(self) -> "tuple[Comparison, ...]":
        """Each value under `submitted:` compared with the calculated one, in the file's order."""
        if not self.wall.submitted:
            return ()
        from codecheck.review.comparison import compare

        return compare(self)

    @cached_property
    def remedies(self) -> "Mapping[str, Remedy]":
        """The change that would make each failed check pass. Layers that fail the same check share one remedy."""
        if not self.counts[Outcome.FAIL]:
            return {}
        from codecheck.review.remedies import remedies_for

        return remedies_for(self)

    @cached_property
    def decisions(self) -> "tuple[Ruling, ...]":
        """Each decision under `decisions:`, and whether it still holds."""
        if not self.wall.decisions:
            return ()
        from codecheck.review.decisions import rulings_on

        return rulings_on(self)

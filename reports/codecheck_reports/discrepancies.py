"""Describes the submitted values and their discrepancies, for the reports."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from codecheck.formula.printing import format_quantity
from codecheck.phrases import counted, listed
from codecheck.result import Result
from codecheck.units import System
from codecheck_reports.wording import place_text

if TYPE_CHECKING:
    from codecheck.review.comparison import Comparison

SIDES = {True: "unsafe", False: "safe", None: ""}


@dataclass(frozen=True, slots=True)
class SubmittedRow:
    """`side` is "unsafe", "safe" or empty. `difference` is a share of the computed value."""

    id: str
    title: str
    status: str
    submitted: str
    computed: str
    difference: float | None
    side: str
    hint: str

    @property
    def difference_text(self) -> str:
        if self.difference is None:
            return ""
        if self.difference >= 9:
            return f"×{self.difference + 1:,.0f}"
        return f"{self.difference:+.1%}".replace("-", "−") if abs(self.difference) >= 0.0005 else "0.0%"


def submitted_rows(result: Result, system: System) -> Iterator[SubmittedRow]:
    for each in result.comparisons:
        computed = "" if each.computed is None else format_quantity(each.computed, each.unit, system)
        difference = (each.submitted - each.computed) / abs(each.computed) if each.computed else None
        submitted = as_submitted(each, system)
        yield SubmittedRow(
            each.id, title_of(each), each.status.value, submitted, computed, difference, SIDES[each.unsafe], each.hint
        )


def submitted_tally(result: Result) -> str:
    counts = Counter(each.status.value for each in result.comparisons)
    words = {
        "differs": "differs" if counts["differs"] == 1 else "differ",
        "inherited": "inherited",
        "unmatched": "unmatched",
        "agrees": "agrees" if counts["agrees"] == 1 else "agree",
    }
    return "Submitted figures: " + ", ".join(f"{counts[each]} {word}" for each, word in words.items() if counts[each])


def as_submitted(comparison: "Comparison", system: System) -> str:
    """As printed, and converted where the report's unit differs."""
    if comparison.label == comparison.unit.label(system) or comparison.computed is None:
        return comparison.written
    return f"{comparison.written} ({format_quantity(comparison.submitted, comparison.unit, system)})"


def title_of(comparison: "Comparison") -> str:
    place = place_text(comparison.calculation).lower() if comparison.calculation else ""
    return comparison.title + (f" ({place})" if place else "")


def alike(result: Result) -> list[list["Comparison"]]:
    """Groups the values that differ by quantity across layers. The unconservative and the largest errors come first."""
    groups: dict[tuple[str, bool | None], list[Comparison]] = {}
    for each in result.comparisons:
        if each.status == "differs":
            groups.setdefault((re.sub(r"/[^/.@]+-\d+(?=$|[.@])", "", each.id), each.unsafe), []).append(each)
    return sorted(
        groups.values(), key=lambda group: ((True, None, False).index(group[0].unsafe), -max(map(_distance, group)))
    )


def farthest(group: list["Comparison"]) -> "Comparison":
    return max(group, key=_distance)


def _distance(comparison: "Comparison") -> float:
    return abs(comparison.submitted / comparison.computed - 1) if comparison.computed else float("inf")


def described(result: Result, group: list["Comparison"], system: System) -> str:
    worst = farthest(group)
    at = f"{counted(len(group), 'figure')} differ; at {worst.id}, submitted" if len(group) > 1 else "Submitted"
    computed = format_quantity(worst.computed or 0, worst.unit, system)
    side = "" if worst.unsafe is None else f", which errs on the {SIDES[worst.unsafe]} side"
    inheritors = inheritors_of(result, {each.id for each in group})
    carried = f"It carries into {listed(inheritors, 4)}." if inheritors else ""
    sentences = (f"{at} {as_submitted(worst, system)} against {computed} computed{side}.", worst.hint, carried)
    return " ".join(filter(None, sentences))


def inheritors_of(result: Result, ids: set[str]) -> list[str]:
    """The submitted values that inherit their error from these, in the file's order."""
    reached = set(ids)
    while more := {each.id for each in result.comparisons if not reached.isdisjoint(each.follows)} - reached:
        reached |= more
    return [each.id for each in result.comparisons if each.id in reached - ids]

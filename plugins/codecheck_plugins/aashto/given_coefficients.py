"""A coefficient in the file that is more favourable than the computed one, for the clauses of any wall type."""

from collections.abc import Callable, Iterator, Sequence
from typing import NoReturn

from codecheck.model.soils import Soil
from codecheck.plugin import Manual, MissingInput, NotApplicable, NotCovered, Unstable, Value, path_of, step

PRINTED_TO = 0.01  # coefficients are printed to two or three figures


def doubt_about(soil: Soil, field: str, compute: Callable[[], Value], unsafe_side: int) -> Iterator[str]:
    if given := getattr(soil, field):
        name = f"{path_of(soil, field)} is {given.value:.3g}"
        try:
            computed = step("k", compute(), remark=f"in place of {path_of(soil, field)}").value
        except (MissingInput, NotCovered, Unstable):
            yield f"{name}, where no wedge gives a figure for this soil and slope."
            return
        if unsafe_side * (given.value - computed) > PRINTED_TO * computed:
            yield f"{name}, where the soil and the ground give {computed:.3g}."


def review_given(doubts: Sequence[str]) -> NoReturn:
    if not doubts:
        raise NotApplicable("No given coefficient is more favourable than the computed one.")
    raise Manual(" ".join([*doubts, "The wall was checked with the given figures: confirm them, or leave them out."]))

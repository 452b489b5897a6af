"""Coefficients that the file gives, beside those that its soils and slopes would give."""

from collections.abc import Callable, Iterator
from functools import partial

from codecheck.model.ground import Backslope, ToeSlope
from codecheck.plugin import (
    Check,
    Manual,
    MissingInput,
    NotApplicable,
    NotCovered,
    Parameters,
    Unstable,
    Value,
    check,
    consulted,
    path_of,
    step,
)
from codecheck.walls.soldier_pile.soils import PileSoil, PileStratum, Soils
from codecheck_plugins.aashto.pile.coefficients import computed_active, computed_passive

_PRINTED_TO = 0.01  # coefficients are printed to two or three figures


def _doubt(soil: PileSoil, field: str, compute: Callable[[], Value], unsafe_side: int) -> Iterator[str]:
    if given := getattr(soil, field):
        name = f"{path_of(soil, field)} is {given.value:.3g}"
        try:
            computed = step("k", compute(), remark=f"in place of {path_of(soil, field)}").value
        except (MissingInput, NotCovered, Unstable):
            yield f"{name}, where no wedge gives a figure for this soil and slope."
            return
        if unsafe_side * (given.value - computed) > _PRINTED_TO * computed:
            yield f"{name}, where the soil and the ground give {computed:.3g}."


@check("3.11.5.3, 3.11.5.4", "Given earth pressure coefficients")
def given_coefficients(
    soils: Soils,
    strata: tuple[PileStratum, ...],
    backslope: Backslope | None,
    toe_slope: ToeSlope | None,
    height: Value,
    embedment: Value,
    pile_earth: Parameters,
) -> Check:
    """A given coefficient stands in for the slopes too, so one that forgets them would hide their load."""
    consulted("backslope", "toe_slope")
    doubts: list[str] = []
    for soil in (soils.retained, soils.foundation, *(stratum.soil for stratum in strata)):
        doubts += _doubt(soil, "active_coefficient", partial(computed_active, soil, backslope, height), -1)
    for soil in (soils.foundation, *(stratum.soil for stratum in strata if stratum.depth > height)):
        compute = partial(computed_passive, soil, toe_slope, embedment, pile_earth)
        doubts += _doubt(soil, "passive_coefficient", compute, 1)
    if not doubts:
        raise NotApplicable("No given coefficient is more favourable than the computed one.")
    raise Manual(" ".join([*doubts, "The wall was checked with the given figures: confirm them, or leave them out."]))

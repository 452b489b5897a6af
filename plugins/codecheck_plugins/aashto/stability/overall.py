"""The checks of overall and compound stability."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from codecheck.mechanics.slope.results import Analysis
from codecheck.model.loads import Seismic
from codecheck.model.overall_stability import GivenCircle, OverallStability, Polyline
from codecheck.plugin import (
    ASD,
    SEISMIC,
    SERVICE,
    STRENGTH,
    Check,
    Each,
    From,
    Manual,
    NotApplicable,
    Value,
    check,
    least,
    required,
    set_aside,
    step,
)
from codecheck_plugins.aashto.stability.analysis import ARTICLE, surfaces_of
from codecheck_plugins.aashto.stability.site import CASE, REQUEST

_WARNINGS = {
    "end": "Warning: the critical surface touches the end of the section, a search limit; a worse one may lie beyond.",
    "base": "Warning: the critical surface touches the base, a search limit; confirm that firm ground lies there.",
}
_MANY = 0.1


@check(ARTICLE, "Overall stability", limit_states=SERVICE | ASD, per=CASE)
def overall_stability(
    overall_stability: OverallStability | None,
    stability_analysis: Analysis | None,
    safety_factor_bishop: Value | None,
    safety_factor_spencer: Value | None,
    required_stability_factor: Value | None,
    section_blocks: tuple[str, ...] = ("strata",),
) -> Check:
    if overall_stability is None or required_stability_factor is None:
        raise Manual(
            "Review the geotechnical report's limit equilibrium analysis of global and compound slip surfaces, with "
            "any earthquake. An overall_stability block in the file has it computed here."
        )
    if stability_analysis is None:
        for block in section_blocks:
            set_aside(block, "the safety factor comes from another program.")
    given = overall_stability.safety_factor if stability_analysis else required(overall_stability.safety_factor)
    return _compared(
        required_stability_factor, [safety_factor_bishop, safety_factor_spencer, given], stability_analysis
    )


overall_stability_at_strength = replace(
    overall_stability, key="overall_stability_at_strength", article="11.6.3.7", limit_states=STRENGTH
)


@check(ARTICLE, "Overall stability in an earthquake", limit_states=SEISMIC, per=CASE, name="overall_stability")
def seismic_overall_stability(
    overall_stability: OverallStability | None,
    seismic: Seismic | None,
    seismic_stability_analysis: Analysis | None,
    bishop: Annotated[Value | None, From("safety_factor_bishop/seismic")],
    spencer: Annotated[Value | None, From("safety_factor_spencer/seismic")],
    required_stability_factor: Value,
) -> Check:
    if seismic is None:
        raise NotApplicable("The file gives no earthquake.")
    if overall_stability is None:
        raise NotApplicable("The manual item for overall stability covers the earthquake.")
    given = overall_stability.seismic_safety_factor
    if seismic_stability_analysis is None and given is None:
        raise Manual("Review the pseudo-static analysis, or give overall_stability.seismic_safety_factor.")
    return _compared(required_stability_factor, [bishop, spencer, given], seismic_stability_analysis)


def _compared(needed: Value, found: list[Value | None], analysis: Analysis | None) -> Check:
    """The least safety factor of all methods and surfaces governs."""
    safety_factor = step("FS", least(*(each for each in found if each)))
    message = " ".join(_remarks(analysis, safety_factor)) if analysis else "The safety factor is from another program."
    return Check(demand=needed, capacity=safety_factor, message=message)


def _remarks(analysis: Analysis, safety_factor: Value) -> Iterator[str]:
    governing = analysis.governing()
    if governing and governing.safety_factor <= safety_factor.value:
        yield f"{governing.method.capitalize()}'s method on {surfaces_of(governing)} governs."
    else:
        yield "The safety factor in the file is below the one computed, and governs."
    yield from _warnings(analysis)


def _warnings(analysis: Analysis) -> Iterator[str]:
    governing = analysis.governing()
    for limit in governing.touches if governing else ():
        yield _WARNINGS[limit]
    for search in analysis.searches:
        if search.critical is None:
            yield f"Warning: {search.method.capitalize()}'s method found no solution on {surfaces_of(search)}."
    if {each.shape for each in analysis.searches} == {"circular"} and len(analysis.section.materials) > 1:
        yield "Warning: only circles were searched. A block along a weak layer or under a wall may be much worse."
    # Where the soil is in tension Spencer's equations may have no root. Bishop's always has, and then stands guard.
    unguarded = analysis.governing("bishop") is None
    if unguarded and any(each.unconverged > _MANY * each.tried for each in analysis.searches):
        yield "Warning: many surfaces did not converge, and one may be worse. Add a tension crack, or use both methods."


@check(ARTICLE, "Search for the critical slip surface", per=REQUEST, resistance=False)
def critical_surface(
    stability_request: OverallStability,
    stability_analysis: Each[Analysis],
    seismic_stability_analysis: Annotated[Each[Analysis | None], From(limit_state="seismic")] = (),
) -> Check:
    if isinstance(stability_request.surface, GivenCircle | Polyline):
        raise Manual("Only the given slip surface was tried. Confirm that it is the critical one, or search for that.")
    analyses = (*stability_analysis, *seismic_stability_analysis)
    if warnings := dict.fromkeys(warning for analysis in analyses if analysis for warning in _warnings(analysis)):
        raise Manual(" ".join(warnings))
    raise NotApplicable("The search closed on a surface within its limits.")

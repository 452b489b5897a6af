"""The checks of overall and compound stability."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from codecheck.mechanics.slope.results import Analysis
from codecheck.plugin import (
    ASD,
    SEISMIC,
    SERVICE,
    STRENGTH,
    Check,
    From,
    Manual,
    NotApplicable,
    OverallStability,
    Parameters,
    Seismic,
    Value,
    check,
    least,
    required,
    set_aside,
    step,
)
from codecheck_plugins.aashto.overall_stability.analysis.block_accuracy import (
    allowing_for_blocks,
    require_admissible_failure,
)
from codecheck_plugins.aashto.overall_stability.analysis.search import remarks_on, surfaces_of
from codecheck_plugins.aashto.overall_stability.analysis.search_limits import warnings_on
from codecheck_plugins.aashto.overall_stability.analysis.site import ARTICLE, CASE


@check(ARTICLE, "Overall stability", limit_states=SERVICE | ASD, per=CASE)
def overall_stability(
    overall_stability: OverallStability | None,
    stability_analysis: Analysis | None,
    safety_factor_bishop: Value | None,
    safety_factor_spencer: Value | None,
    required_stability_factor: Value | None,
    credit: Parameters,
    section_blocks: tuple[str, ...] = ("strata",),
) -> Check:
    if overall_stability is None or required_stability_factor is None:
        raise Manual(
            "Review the geotechnical report's limit equilibrium analysis of global and compound slip surfaces, with "
            "any earthquake. To have it calculated here, add an overall_stability block to the file."
        )
    if stability_analysis is None:
        for block in section_blocks:
            set_aside(block, "the safety factor comes from another program.")
    given = overall_stability.safety_factor if stability_analysis else required(overall_stability.safety_factor)
    return _compared(
        required_stability_factor, [safety_factor_bishop, safety_factor_spencer, given], stability_analysis, credit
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
    credit: Parameters,
) -> Check:
    if seismic is None:
        raise NotApplicable("The file gives no earthquake.")
    if overall_stability is None:
        raise NotApplicable("The manual item for overall stability covers the earthquake.")
    given = overall_stability.seismic_safety_factor
    if seismic_stability_analysis is None and given is None:
        raise Manual("Review the pseudo-static analysis, or give overall_stability.seismic_safety_factor.")
    return _compared(required_stability_factor, [bishop, spencer, given], seismic_stability_analysis, credit)


def _compared(needed: Value, found: list[Value | None], analysis: Analysis | None, credit: Parameters) -> Check:
    """The lowest safety factor of all methods and surfaces governs."""
    safety_factor = step("FS", least(*(each for each in found if each)))
    if analysis is None:
        return Check(demand=needed, capacity=safety_factor, message="The safety factor is from another program.")
    message = " ".join(_remarks(analysis, safety_factor))
    require_admissible_failure(analysis, safety_factor, needed, message)
    return Check(demand=needed, capacity=allowing_for_blocks(safety_factor, analysis, credit), message=message)


def _remarks(analysis: Analysis, safety_factor: Value) -> Iterator[str]:
    governing = analysis.governing()
    if governing and governing.safety_factor <= safety_factor.value:
        yield f"{governing.method.capitalize()}'s method on {surfaces_of(governing)} governs."
    else:
        yield "The safety factor in the file is below the one computed, and governs."
    yield from remarks_on(analysis)
    yield from warnings_on(analysis)

"""Articles 11.10.7.1 and 11.6.5.2.2: a seismic coefficient in the file that is below the ruleset's."""

from codecheck.plugin import (
    IN,
    SEISMIC,
    Check,
    Manual,
    NotApplicable,
    Parameters,
    Seismic,
    Value,
    at_least,
    at_most,
    check,
    quantity,
    step,
    take_credit,
)
from codecheck_plugins.aashto.earth_pressure.site_credits import REDUCED_COEFFICIENT
from codecheck_plugins.aashto.mse.seismic.coefficient import peak_coefficient
from codecheck_plugins.aashto.sliding_block import block_movement


@quantity("11.6.5.2.2", "Justification for a reduced seismic coefficient", limit_states=SEISMIC)
def reduction_ground(
    design_earthquake: Seismic,
    code_seismic_coefficient: Value,
    mse_seismic: Parameters,
    ground_motion: Parameters,
    western_displacement: Parameters,
    eastern_displacement: Parameters,
) -> str:
    """Only wall movement justifies a reduction. More than the usual one needs a sliding block analysis."""
    given, allowed = design_earthquake.horizontal_coefficient, design_earthquake.allowable_displacement
    if given is None or at_least(given, code_seismic_coefficient):
        raise NotApplicable("The coefficient is not reduced.")
    peak = peak_coefficient(design_earthquake, mse_seismic)
    if allowed is None and at_least(given, mse_seismic.sliding_reduction * peak):
        return "It is valid only if the wall may slide. Confirm that, and give seismic.allowable_displacement."
    if allowed and at_least(allowed, mse_seismic.sliding_movement) and given > 0:
        peak = step("k_h0", peak)
        fits = ground_motion, western_displacement, eastern_displacement
        if at_most(step("d", block_movement(step("r", given / peak), peak, design_earthquake, *fits), IN), allowed):
            return "A sliding block that yields at it moves no more than is allowed. Review the displacement analysis."
    raise NotApplicable("The movement that the file allows does not justify the coefficient.")


@check("11.10.7.1", "Reduction of the seismic coefficient", limit_states=SEISMIC, resistance=False)
def coefficient_reduction(
    design_earthquake: Seismic, code_seismic_coefficient: Value, reduction_ground: str | None = None
) -> Check:
    given = design_earthquake.horizontal_coefficient
    if given is None:
        raise NotApplicable("The ruleset's own coefficient is used.")
    if at_least(given, code_seismic_coefficient):
        return Check(demand=code_seismic_coefficient, capacity=given)
    below = f"The file's coefficient of {given.value:.3g} is below the ruleset's {code_seismic_coefficient.value:.3g}."
    if reduction_ground:
        take_credit(REDUCED_COEFFICIENT, below, instead={"seismic.horizontal_coefficient": code_seismic_coefficient})
        raise Manual(f"{below} {reduction_ground}")
    return Check(
        code_seismic_coefficient, given, f"{below} Nothing in the file justifies that reduction under this ruleset."
    )

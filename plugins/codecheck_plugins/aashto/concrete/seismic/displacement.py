"""Appendix A11.5: permanent seismic displacement, and the reduced seismic coefficient that it justifies."""

from codecheck.plugin import (
    IN,
    SEISMIC,
    Check,
    Manual,
    MissingInput,
    NotApplicable,
    Parameters,
    Seismic,
    Symbol,
    Unstable,
    Value,
    assume,
    at_least,
    at_most,
    check,
    constant,
    falls_short,
    least,
    note,
    quantity,
    step,
)
from codecheck_plugins.aashto.sliding_block import block_movement


@quantity("A11.5.2", "Permanent displacement", "d", IN, limit_states=SEISMIC)
def sliding_displacement(
    seismic: Seismic,
    seismic_thrust: Value,
    yield_acceleration: Value,
    peak_coefficient: Value | None,
    ground_motion: Parameters,
    western_displacement: Parameters,
    eastern_displacement: Parameters,
) -> Value:
    """`seismic_thrust` is an argument so that this fails if the backfill itself is unstable."""
    if peak_coefficient is None:
        raise MissingInput("seismic.peak_ground_acceleration", reason="The displacement depends on it.")
    ratio = step("r", yield_acceleration / peak_coefficient)
    if ratio >= 1:
        note("The earthquake never reaches the yield acceleration.")
        return constant(0, IN)
    if at_most(ratio, 0):
        raise Unstable("The wall, or the ground behind it, slides without any earthquake.")
    return block_movement(ratio, peak_coefficient, seismic, ground_motion, western_displacement, eastern_displacement)


@quantity("11.6.5.2.2", "Allowable displacement", "d_a", IN, limit_states=SEISMIC)
def allowed_displacement(
    seismic: Seismic, horizontal_coefficient: Value, peak_coefficient: Value | None, concrete_seismic: Parameters
) -> Value:
    if seismic.allowable_displacement:
        return seismic.allowable_displacement
    if peak_coefficient and falls_short(horizontal_coefficient, concrete_seismic.moving_share * peak_coefficient):
        reason = "A seismic coefficient this low must be justified by the wall's displacement."
        raise MissingInput("seismic.allowable_displacement", reason=reason)
    if peak_coefficient is None:
        assume("The owner accepts the movement that the given seismic coefficient implies.")
    raise NotApplicable("The file allows no displacement, so sliding is checked instead.")


@check("A11.5.2", "Seismic displacement", limit_states=SEISMIC)
def displacement(allowed_displacement: Value, sliding_displacement: Value) -> Check:
    return Check(demand=sliding_displacement, capacity=allowed_displacement)


@quantity("11.6.5.2.2", "The displacement check takes the place of sliding", limit_states=SEISMIC)
def sliding_waiver(seismic: Seismic) -> str:
    if seismic.allowable_displacement is None:
        raise NotApplicable("The file allows no displacement.")
    return "The wall may slide in the earthquake, so its displacement is checked instead."


def minimum_coefficient(seismic: Seismic, peak: Value, yield_acceleration: Value, code: Parameters) -> Symbol:
    """The lesser of the specified kh and the yield acceleration, at which sliding limits the forces."""
    allowed = seismic.allowable_displacement
    restrained = allowed and falls_short(allowed, code.movement)
    return step("k_min", least(peak if restrained else code.moving_share * peak, yield_acceleration))


@check("11.6.5.2.2", "Reduction of the seismic coefficient", limit_states=SEISMIC, resistance=False)
def coefficient_reduction(
    seismic: Seismic,
    horizontal_coefficient: Value,
    peak_coefficient: Value,
    yield_acceleration: Value,
    concrete_seismic: Parameters,
    ground_motion: Parameters,
    western_displacement: Parameters,
    eastern_displacement: Parameters,
) -> Check:
    allowed, reduced = seismic.allowable_displacement, concrete_seismic.moving_share * peak_coefficient
    needed = minimum_coefficient(seismic, peak_coefficient, yield_acceleration, concrete_seismic)
    if at_least(horizontal_coefficient, needed):
        return Check(demand=needed, capacity=horizontal_coefficient)
    if allowed and falls_short(horizontal_coefficient, reduced):
        ratio, fits = step("r", horizontal_coefficient / peak_coefficient), (western_displacement, eastern_displacement)
        if (
            ratio <= 0
            or step("d", block_movement(ratio, peak_coefficient, seismic, ground_motion, *fits), IN) > allowed
        ):
            reason = "The wall does not slide at this coefficient, and one that did would move more than is allowed."
            return Check(needed, horizontal_coefficient, reason)
    raise Manual(
        "The wall does not slide until beyond the given seismic coefficient, so it takes greater forces than "
        "were checked. Ask for the design at this coefficient, or for the reason why not.",
        needed,
    )

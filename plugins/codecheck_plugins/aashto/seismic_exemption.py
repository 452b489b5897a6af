"""Article 11.5.4.2: when a wall needs no seismic analysis.

Each wall type lists these rules under its own keys. They apply only under a ruleset that lists `seismic_exemption`.
"""

from codecheck.plugin import (
    Credit,
    Manual,
    NotApplicable,
    NotCovered,
    OverallStability,
    Parameters,
    Seismic,
    at_most,
    consulted,
    falls_short,
    quantity,
    required,
    set_aside,
    take_credit,
)
from codecheck.walls.mse.abutment import Abutment

CONFIRM_EXEMPTION = "The file gives no earthquake. Confirm that the wall is exempt from seismic design."
_NOT_EXEMPT = "The wall is not exempt from seismic design."
_HIGHEST_ZONE = 4
_LOW_FOR_ZONE = Credit(
    "low_coefficient_for_zone", "Seismic coefficient that is low for Zone 4", without="a usual coefficient for the zone"
)


def _exempt_site(seismic: Seismic, limits: Parameters) -> str:
    try:
        if seismic.zone and seismic.zone <= limits.exempt_zone.value:
            return f"Seismic zone {seismic.zone} is exempt from seismic design."
        limit = limits.exempt_acceleration.value
    except NotCovered:  # An agency that does not allow the exemption deletes its limits.
        raise NotApplicable(_NOT_EXEMPT) from None
    if at_most(required(seismic.peak_ground_acceleration), limit):
        return f"A peak ground acceleration up to {limit:g} g is exempt from seismic design."
    raise NotApplicable(_NOT_EXEMPT)


@quantity("11.5.4.2", "Exemption from seismic design")
def seismic_exemption(
    seismic: Seismic | None,
    overall_stability: OverallStability | None,
    mse_seismic: Parameters,
    abutment: Abutment | None = None,
) -> str:
    """Why the wall is exempt. The limits under `mse_seismic` serve every wall type.

    A designer who gives a seismic coefficient has designed for the earthquake, so that design is checked.
    """
    if seismic is None or abutment or seismic.analysis_required or seismic.horizontal_coefficient:
        raise NotApplicable(_NOT_EXEMPT)
    reason = _exempt_site(seismic, mse_seismic)
    consulted("overall_stability")
    if overall_stability and overall_stability.supports_structure:
        raise NotApplicable("The wall supports a structure, so it is not exempt from seismic design.")
    for path in ("seismic", "overall_stability.seismic_safety_factor"):
        set_aside(path, "the wall is exempt from seismic design.")
    return reason


def _test_unsupported_coefficient(seismic: Seismic, credit: Parameters) -> None:
    """With no ground acceleration to compare it with, a small coefficient in the highest zone is still a credit."""
    given = seismic.horizontal_coefficient
    if given is None or seismic.peak_ground_acceleration is not None or seismic.zone != _HIGHEST_ZONE:
        return
    if falls_short(given, credit.zone_4_coefficient):
        reason = f"The file gives kh = {given.value:.3g} in Seismic Zone 4, and no peak ground acceleration."
        take_credit(_LOW_FOR_ZONE, reason, instead={"seismic.horizontal_coefficient": credit.zone_4_coefficient})


@quantity("11.5.4.2", "The design earthquake")
def design_earthquake(seismic: Seismic | None, credit: Parameters, seismic_exemption: str | None = None) -> Seismic:
    if seismic is None:
        raise NotApplicable("The file gives no earthquake.")
    if seismic_exemption:
        raise NotApplicable(seismic_exemption)
    _test_unsupported_coefficient(seismic, credit)
    return seismic


def exemption_review(seismic_exemption: str | None) -> Manual:
    """The manual item for a wall that was not checked for an earthquake."""
    if seismic_exemption is None:
        return Manual(CONFIRM_EXEMPTION)
    return Manual(
        f"{seismic_exemption} Confirm that no liquefaction or sensitive clay threatens the wall, that it supports no "
        "structure, and that it is not part of a larger slope that needs a seismic analysis. Otherwise set "
        "seismic.analysis_required."
    )

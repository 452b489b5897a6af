"""Article 11.10.7: whether the wall is designed for an earthquake, and for what acceleration."""

from codecheck.model.loads import Seismic
from codecheck.plugin import (
    SEISMIC,
    Check,
    Manual,
    NotApplicable,
    Parameters,
    Value,
    assume,
    check,
    condition,
    greatest,
    note,
    quantity,
    required,
    set_aside,
)
from codecheck.rounding import at_least, at_most, falls_short
from codecheck.walls.mse.abutment import Abutment
from codecheck_plugins.aashto.exemption import CONFIRM_EXEMPTION


@quantity("11.5.4.2", "Exemption from seismic design")
def seismic_exemption(seismic: Seismic | None, abutment: Abutment | None, mse_seismic: Parameters) -> str:
    if seismic is None or abutment or seismic.analysis_required or seismic.horizontal_coefficient:
        raise NotApplicable("The wall is not exempt.")
    if seismic.zone and seismic.zone <= mse_seismic.exempt_zone.value:
        return f"Seismic zone {seismic.zone} is exempt from seismic design."
    limit = mse_seismic.exempt_acceleration.value
    if at_most(required(seismic.peak_ground_acceleration), limit):
        return f"A peak ground acceleration up to {limit:g} g is exempt from seismic design."
    raise NotApplicable("The wall is not exempt.")


@quantity("11.10.7", "The design earthquake")
def design_earthquake(seismic: Seismic | None, seismic_exemption: str | None = None) -> Seismic:
    if seismic is None:
        raise NotApplicable("No earthquake is given.")
    if seismic_exemption:
        set_aside("seismic", "the wall is exempt from seismic design.")
        raise NotApplicable(seismic_exemption)
    return seismic


@condition(SEISMIC, "11.10.7", "The wall is designed for an earthquake")
def earthquake_applies(design_earthquake: Seismic) -> None:
    """It stops, with the reason, whenever `design_earthquake` does."""


def ground_acceleration(earthquake: Seismic) -> Value:
    if earthquake.peak_ground_acceleration is None and earthquake.horizontal_coefficient:
        raise NotApplicable("The file gives only the design coefficient.")
    return required(earthquake.peak_ground_acceleration)


def on_rock_site(earthquake: Seismic) -> bool:
    if earthquake.site_class is None:
        assume("seismic.site_class is not given, and is taken as softer than class B.")
    return earthquake.site_class in ("A", "B")


def peak_coefficient(earthquake: Seismic, mse_seismic: Parameters) -> Value:
    """That of a wall that cannot move."""
    ground = ground_acceleration(earthquake)
    return ground * mse_seismic.rock_site if on_rock_site(earthquake) else ground


@quantity("11.10.7.1", "Acceleration at the wall's centroid", "A_m", name="code_seismic_coefficient")
def centroid_acceleration(design_earthquake: Seismic, mse_seismic: Parameters) -> Value:
    """The formula would give less than the ground's own acceleration in a strong earthquake."""
    ground = ground_acceleration(design_earthquake)
    return greatest((mse_seismic.amplification - ground) * ground, ground)


@quantity("11.10.7.1", "Seismic coefficient from the ground's acceleration", "k_h,code")
def code_seismic_coefficient(design_earthquake: Seismic, mse_seismic: Parameters) -> Value:
    coefficient = peak_coefficient(design_earthquake, mse_seismic)
    movement = design_earthquake.allowable_displacement
    if movement and at_least(movement, mse_seismic.sliding_movement):
        note("The owner accepts enough movement for the reduced coefficient.")
        coefficient *= mse_seismic.sliding_reduction
    return coefficient


@quantity("11.10.7.1", "Seismic coefficient for design", "k_h")
def seismic_coefficient(design_earthquake: Seismic, code_seismic_coefficient: Value | None) -> Value:
    return design_earthquake.horizontal_coefficient or required(code_seismic_coefficient)


@check("11.10.7", "Need for seismic design, and liquefaction")
def seismic_design(
    seismic: Seismic | None,
    seismic_coefficient: Value | None,
    code_seismic_coefficient: Value | None,
    seismic_exemption: str | None = None,
) -> Check:
    if seismic is None:
        raise Manual(CONFIRM_EXEMPTION)
    if seismic_coefficient is None:
        threats = "no liquefaction or sensitive clay threatens the wall, and that it carries no structure"
        raise Manual(f"{seismic_exemption} Confirm that {threats}; otherwise set seismic.analysis_required.")
    if code_seismic_coefficient is None or falls_short(seismic_coefficient, code_seismic_coefficient):
        raise Manual(
            "The file's seismic coefficient is not shown to reach the ruleset's: review the displacement analysis "
            "behind it, and confirm that the ground does not liquefy."
        )
    raise Manual("Confirm that the ground does not liquefy or lose strength in the earthquake.")

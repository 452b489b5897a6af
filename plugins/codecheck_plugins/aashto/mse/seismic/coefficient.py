"""Article 11.10.7: whether the wall is designed for an earthquake, and for what acceleration."""

from dataclasses import replace

from codecheck.plugin import (
    SEISMIC,
    Check,
    Manual,
    NotApplicable,
    Parameters,
    Seismic,
    Value,
    assume,
    at_least,
    check,
    condition,
    falls_short,
    greatest,
    note,
    quantity,
    required,
)
from codecheck_plugins.aashto import seismic_exemption as exemption

seismic_exemption = exemption.seismic_exemption
design_earthquake = replace(exemption.design_earthquake, article="11.10.7")


@condition(SEISMIC, "11.10.7", "The wall is designed for an earthquake")
def earthquake_applies(design_earthquake: Seismic) -> None:
    """Extreme Event I applies whenever there is a design earthquake."""


def ground_acceleration(earthquake: Seismic) -> Value:
    if earthquake.peak_ground_acceleration is None and earthquake.horizontal_coefficient:
        raise NotApplicable("The file gives only the design coefficient.")
    return required(earthquake.peak_ground_acceleration)


def on_rock_site(earthquake: Seismic) -> bool:
    if earthquake.site_class is None:
        assume("seismic.site_class is not given, and is taken as softer than class B.")
    return earthquake.site_class in ("A", "B")


def peak_coefficient(earthquake: Seismic, mse_seismic: Parameters) -> Value:
    """k_h0, the seismic coefficient of a wall that cannot move."""
    ground = ground_acceleration(earthquake)
    return ground * mse_seismic.rock_site if on_rock_site(earthquake) else ground


@quantity("11.10.7.1", "Acceleration at the wall's centroid", "A_m", name="code_seismic_coefficient")
def centroid_acceleration(design_earthquake: Seismic, mse_seismic: Parameters) -> Value:
    """The formula would give less than the ground's own acceleration in a strong earthquake."""
    ground = ground_acceleration(design_earthquake)
    return greatest((mse_seismic.amplification - ground) * ground, ground)


@quantity("11.10.7.1", "Seismic coefficient from the peak ground acceleration", "k_h,code")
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
    if seismic is None or seismic_coefficient is None:
        raise exemption.exemption_review(seismic_exemption)
    if code_seismic_coefficient is None or falls_short(seismic_coefficient, code_seismic_coefficient):
        raise Manual(
            "The given seismic coefficient may be less than the specified one. Review the displacement analysis "
            "behind it, and confirm that the ground does not liquefy."
        )
    raise Manual("Confirm that the ground does not liquefy or lose strength in the earthquake.")

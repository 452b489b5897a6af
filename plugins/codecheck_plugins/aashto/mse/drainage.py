"""What the calculation does not settle."""

from codecheck.plugin import Check, Manual, Parameters, Value, check, falls_short


@check("11.10.6.4.2", "Chemistry of the reinforced fill")
def fill_chemistry(design_life: Value | None, mse_fill: Parameters) -> Check:
    request = "Confirm that the fill's resistivity, pH, chlorides, sulfates and organics suit the losses assumed."
    if design_life and falls_short(design_life, mse_fill.permanent_life):
        raise Manual(f"The design life is less than a permanent wall's: confirm that the owner accepts it. {request}")
    raise Manual(request)


@check("11.10.8", "Drainage")
def drainage() -> Check:
    raise Manual(
        "Confirm that the plans drain the reinforced zone and keep runoff out of it, and that the file gives any "
        "groundwater, flood level or scour that reaches the wall."
    )

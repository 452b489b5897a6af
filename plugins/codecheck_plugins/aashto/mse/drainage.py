"""Article 11.10.8: drainage, which the reviewer confirms on the plans."""

from codecheck.plugin import Check, Manual, check


@check("11.10.8", "Drainage")
def drainage() -> Check:
    raise Manual(
        "Confirm that the plans drain the reinforced zone and keep runoff out of it, and that the file gives any "
        "groundwater, flood level or scour that reaches the wall."
    )

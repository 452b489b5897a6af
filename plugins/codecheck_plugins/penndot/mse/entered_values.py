"""Credits for DM4 values that are entered in the wall file and are more favorable than AASHTO's.

The ruleset leaves these values open, so nothing else would notice a wrong one.
"""

from codecheck.plugin import Credit, Parameters, exceeds, falls_short, quantity, take_credit

HIGH_BEARING_FACTOR = Credit(
    "given_bearing_resistance_factor",
    "Resistance factor for bearing that is entered in the wall file and exceeds AASHTO's",
    without="AASHTO's resistance factor for bearing of an MSE wall",
)
LOW_IMPACT_LOAD = Credit(
    "given_impact_load",
    "Vehicle impact load that is entered in the wall file and is below AASHTO's",
    without="AASHTO's vehicle impact loads",
)


@quantity("Table 10.5.5.2.2-1", "Credit for an entered resistance factor for bearing", standing="project")
def bearing_factor_credit(parameters: dict[str, str], resistance_factor: Parameters, credit: Parameters) -> None:
    for name in ("mse_bearing", "rock_bearing"):
        path = f"resistance_factor.{name}"
        if path in parameters and exceeds(resistance_factor[name], credit.dm4_bearing_factor):
            reason = f"{path} is entered as {parameters[path]}."
            take_credit(HIGH_BEARING_FACTOR, reason, instead={f"parameters.{path}": credit.dm4_bearing_factor})


@quantity("D11.10.10.2", "Credit for an entered vehicle impact load", standing="project")
def impact_load_credit(parameters: dict[str, str], mse_collision: Parameters, credit: Parameters) -> None:
    for name in ("rupture_load", "pullout_load"):
        path = f"mse_collision.{name}"
        if path not in parameters:
            continue
        aashto = credit[f"dm4_impact_{name}"]
        if falls_short(mse_collision[name], (1 - credit.given_value_margin) * aashto):
            take_credit(
                LOW_IMPACT_LOAD, f"{path} is entered as {parameters[path]}.", instead={f"parameters.{path}": aashto}
            )

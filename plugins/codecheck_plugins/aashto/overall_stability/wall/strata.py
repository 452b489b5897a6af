"""Further strata, which an analysis of overall stability reads and a reported bearing resistance may not allow for."""

from codecheck.plugin import Check, Manual, NotApplicable, OverallStability, Parameters, Stratum, Value, check


@check("10.6.3.1.2a", "Strata within reach of the base", resistance=False)
def strata_under_base(
    overall_stability: OverallStability | None,
    strata: tuple[Stratum, ...],
    bearing: Parameters,
    base_level: Value | None = None,
    base_width: Value | None = None,
) -> Check:
    if overall_stability is None:
        raise NotApplicable("The file has no overall_stability block.")
    if not (strata and base_level and base_width) or strata[0].depth >= base_level + bearing.water_reach * base_width:
        raise NotApplicable("No further stratum lies within the depth that a base stresses.")
    raise Manual(
        "A further stratum lies close under the base. Confirm that bearing, sliding and settlement allow for it."
    )

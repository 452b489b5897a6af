"""D3.11.6.4: the live load surcharge. DM4's table was not available, so the wall file supplies its value."""

from codecheck.plugin import (
    FT,
    Check,
    MissingInput,
    Parameters,
    Traffic,
    Value,
    check,
    falls_short,
    greatest,
    quantity,
    take_credit,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.traffic_height import (
    LOW_SURCHARGE,
    REVIEW,
    along_wall,
    given_surcharge,
    review_against,
)
from codecheck_plugins.aashto.mse.loads.traffic import needs_table

_DM4_HEIGHT = "traffic_height.equivalent"


def _aashto_height(traffic: Traffic, height: Value, traffic_height: Parameters, credit: Parameters) -> Value:
    """AASHTO's table, which DM4 supplements. With no offset stated, the customary surcharge is enough."""
    is_located = "offset" in traffic.model_fields_set
    return along_wall(traffic, height, traffic_height) if is_located else credit.traffic_height


def _is_low(entered: Value, aashto: Value, parameters: dict[str, str], credit: Parameters) -> bool:
    """A value in an agency's own ruleset is not questioned, and one in the wall file is."""
    return _DM4_HEIGHT in parameters and falls_short(entered, (1 - credit.given_value_margin) * aashto)


@quantity("D3.11.6.4", "Equivalent height of soil for traffic, from DM4's table", "h_eq", FT, standing="agency")
def tabulated_traffic_height(
    traffic: Traffic | None,
    thrust_height: Value,
    parameters: dict[str, str],
    traffic_height: Parameters,
    credit: Parameters,
) -> Value:
    traffic = needs_table(traffic)
    entered, aashto = traffic_height.equivalent, _aashto_height(traffic, thrust_height, traffic_height, credit)
    reason = f"The value entered for {_DM4_HEIGHT} is below that of AASHTO's table."
    return (
        aashto if _is_low(entered, aashto, parameters, credit) and not take_credit(LOW_SURCHARGE, reason) else entered
    )


@check("D3.11.6.4", REVIEW, standing="agency")
def traffic_surcharge(
    traffic: Traffic | None,
    soils: Soils,
    thrust_height: Value,
    parameters: dict[str, str],
    traffic_height: Parameters,
    credit: Parameters,
) -> Check:
    """Without DM4's value, the surcharge is tested against AASHTO's table and this project's review threshold."""
    given = given_surcharge(traffic)
    aashto = _aashto_height(given, thrust_height, traffic_height, credit)
    try:
        entered = traffic_height.equivalent
    except MissingInput:
        threshold = greatest(aashto, credit.dm4_traffic_height)
        review_against(given, soils.retained, threshold, "the review threshold used in place of DM4's table")
    if _is_low(entered, aashto, parameters, credit):
        review_against(given, soils.retained, aashto, "AASHTO")
    review_against(given, soils.retained, entered, "DM4")

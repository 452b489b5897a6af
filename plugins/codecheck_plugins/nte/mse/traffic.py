"""Attachment 1: the live load surcharge for which the memo's heights and widths were found."""

from codecheck.plugin import Parameters, Value, quantity
from codecheck.walls.mse.soils import Soils


@quantity("Attachment 1, step 3", "Live load surcharge of the memo, as a height of soil")
def owner_traffic_height(soils: Soils, traffic_height: Parameters) -> Value:
    return traffic_height.memo_pressure / soils.retained.unit_weight

"""Article 3.4.1: water that stands against a slope supports it only for as long as it stays."""

from codecheck.mechanics.slope.lines import greatest_rise
from codecheck.model.overall_stability import Polyline
from codecheck.plugin import NotApplicable, consulted, quantity, take_credit
from codecheck_plugins.aashto.absent_loads import GROUNDWATER, PERMANENT_GROUNDWATER

# A water line drawn along the ground may stand above it by this fraction of the slope's height, through rounding.
_ROUNDING = 0.01


@quantity("3.4.1", "Credit for water that stands against the slope")
def standing_water_credit(ground: Polyline, water_table: Polyline | None) -> None:
    consulted("ground", GROUNDWATER)
    levels = [y for _, y in ground.line]
    if not water_table or greatest_rise(water_table.line, ground.line)[0] <= _ROUNDING * (max(levels) - min(levels)):
        raise NotApplicable("No water stands above the ground.")
    reason = "Water stands against the slope and is treated as permanent. Rapid drawdown is not analyzed."
    take_credit(PERMANENT_GROUNDWATER, reason, instead={GROUNDWATER: None})

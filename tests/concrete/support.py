"""A plain wall for tests to vary, with the weights that their calculations share."""

import math

from tests.support.walls import checked

WALL = {
    "stem": {
        "height": "14 ft",
        "top_thickness": "18 in",
        "base_thickness": "18 in",
        "bars": {"size": 7, "spacing": "9 in", "cover": "2 in"},
        "front_bars": {"size": 5, "spacing": "12 in"},
        "horizontal_bars": {"size": 5, "spacing": "12 in"},
    },
    "footing": {
        "width": "11.5 ft",
        "thickness": "18 in",
        "toe": "4 ft",
        "toe_cover": "3 ft",
        "disregarded_depth": "0 ft",
        "toe_bars": {"size": 6, "spacing": "9 in", "cover": "3 in"},
        "heel_bars": {"size": 7, "spacing": "9 in", "cover": "2 in"},
        "longitudinal_bars": {"size": 5, "spacing": "12 in"},
    },
    "concrete": {"strength": "4 ksi"},
    "steel": {"yield_strength": "60 ksi"},
    "soils.retained": {"unit_weight": "120 pcf", "friction_angle": "30 deg"},
    "soils.foundation": {"unit_weight": "120 pcf", "friction_angle": "30 deg"},
    "geotechnical": {"permissible_stress": "4 ksf"},
    "backslope": None,
    "seismic": None,
    "methods": None,
}
# Each weight in kip/ft, with its distance from the toe.
STEM, FOOTING, ON_HEEL = (3.15, 4.75), (2.5875, 5.75), (10.08, 8.5)
THRUST, TAN_30 = 0.12 * 15.5**2 / 6, math.tan(math.radians(30))


def wall_with(changes=None, ruleset="aashto-8"):
    return checked("caltrans-concrete", ruleset, WALL | (changes or {}))


def number(result, identifier):
    return result.by_id[identifier].value.value


def having(result, *outcomes):
    return sorted(check.id for check in result.checks.values() if check.outcome in outcomes)


def credit(result, name):
    return next((each for each in result.credits if each.name == name), None)

"""Any wall that the file format accepts gets an answer: a number, or a reason."""

import random

import pytest

from codecheck_reports.exhibits import exhibits_for
from tests.support.formulas import audit
from tests.support.walls import checked

RULESETS = ("aashto-5", "aashto-8", "aashto-10", "caltrans-8")


def odd_changes(draw):
    def pick(*choices):
        return draw.choice(choices)

    def soil():
        friction = pick(0, 20, 30, 34, 45)
        return {
            "unit_weight": "125 pcf",
            "friction_angle": f"{friction} deg",
            "cohesion": pick("0 psf", "300 psf", "3 ksf") if friction else "1 ksf",
            "wall_friction": f"{friction * pick(0, 0.3, 0.66, 1)} deg",
        }

    toe = pick(0, 0.5, 3, 12)
    optional = {
        "backslope": pick({"slope": "2H:1V"}, {"slope": "30 deg"}, {"slope": "3H:1V", "run": "2 ft"}),
        "toe_slope": pick({"slope": "2H:1V"}, {"slope": "4H:1V", "bench": "20 ft", "height": "4 ft"}),
        "water_table": pick({"depth": "1 ft"}, {"depth": "16 ft"}, {"depth": "4 ft", "front_depth": "9 ft"}),
        "seismic": {"peak_ground_acceleration": pick(0.05, 0.4, 1.2), "peak_ground_velocity": "30 in/s"}
        | pick({}, {"analysis_required": True})
        | pick({}, {"allowable_displacement": "4 in"}, {"horizontal_coefficient": 0}),
    }
    return {name: block for name, block in optional.items() if draw.random() < 0.45} | {
        "stem.battered_face": pick("front", "back"),
        "barrier.center_from_toe": None,
        "traffic": pick(None, {}, {"pressure": "250 psf", "offset": "9 ft"}),
        "footing.toe": f"{toe} ft",
        "footing.width": f"{toe + 1.75 + pick(0, 0.4, 5, 25)} ft",
        "footing.toe_cover": pick("0 ft", "2 ft", "12 ft"),
        "footing.disregarded_depth": pick("0 ft", "1.5 ft", "20 ft"),
        "footing.key.center_from_toe": "0.75 ft",
        "soils": {"retained": soil(), "foundation": soil()},
        "methods": {
            "earth_pressure": pick("trial_wedge", "trial_wedge_coulomb", "rankine", "coulomb", "at_rest"),
            "concrete_shear": pick("general", "appendix_b5", "simplified"),
        },
    }


@pytest.mark.parametrize("seed", range(20))
def test_odd_wall(seed):
    draw = random.Random(seed)
    result = checked("cdot-concrete", draw.choice(RULESETS), odd_changes(draw))
    stops = [each.stop.message for each in result.calculations if each.stop]
    assert [message for message in stops if "could not be evaluated" in message] == []
    assert [each.id for each in result.checks.values() if (each.capacity or 0) < 0] == []
    if result.by_id["plane"].stop is None:
        assert [each.field for each in result.unused if each.holds_verdict] == []
    for calculation in result.calculations:
        for step in calculation.steps:
            audit(step)
    assert exhibits_for(result, "us")

"""fhwa-asd and nte-2e against calculations written here, in kip and ft."""

import csv
import random
from math import atan, cos, exp, pi, radians, tan

import networkx as nx
import pytest
from pytest import approx

import codecheck
from codecheck.engine.graph import plan_for
from codecheck.ruleset.loading import load_ruleset
from tests.support.commands import codecheck as run
from tests.support.walls import EXAMPLES, checked, wall

# Kumbhojkar (1993)
N_GAMMA = {19: 3.07, 22: 5.09, 24: 7.08, 29: 16.18, 33: 31.94, 36: 54.36}
TABLE_3 = EXAMPLES / "schedules" / "nte-table-3.csv"


def active(degrees):
    return tan(pi / 4 - radians(degrees) / 2) ** 2


def terzaghi(friction):
    nq = exp((1.5 * pi - friction) * tan(friction)) / (2 * cos(pi / 4 + friction / 2) ** 2)
    return (nq - 1) / tan(friction), nq


def block(height, length, traffic=0.25, retained=21):
    """Weight, thrust, moment and bearing stress of a level MSE wall of 125 pcf soil; and its effective width."""
    soil, live = 0.5 * active(retained) * 0.125 * height**2, active(retained) * traffic * height
    weight, moment = 0.125 * height * length, soil * height / 3 + live * height / 2
    width = length - 2 * moment / (weight + traffic * length)
    return weight, soil + live, moment, (weight + traffic * length) / width, width


@pytest.mark.parametrize("seed", range(25))
def test_external_stability_of_random_mse_walls(seed):
    chance = random.Random(seed)
    height, traffic, retained = chance.uniform(8, 40), chance.uniform(0.1, 0.3), chance.uniform(22, 34)
    length, depth = height * chance.uniform(0.8, 1.3), chance.uniform(1, 4)
    angle, cohesion, undrained, ground = (
        chance.choice(list(N_GAMMA)),
        chance.uniform(0, 0.3),
        chance.uniform(0.5, 4),
        0.115,
    )
    changes = {
        "height": f"{height} ft",
        "embedment": f"{depth} ft",
        "reinforcement.length": f"{length} ft",
        "traffic.pressure": f"{traffic} ksf",
        "soils.retained.friction_angle": f"{retained} deg",
        "soils.foundation": {
            "unit_weight": "115 pcf",
            "friction_angle": f"{angle} deg",
            "cohesion": f"{cohesion} ksf",
            "undrained_strength": f"{undrained} ksf",
        },
    }
    weight, thrust, moment, stress, width = block(height, length, traffic, retained)
    friction = radians(angle)
    either = {
        "sliding/asd": weight * tan(radians(min(angle, 34))) / thrust / 1.5,
        "sliding/asd/undrained": undrained * length / thrust / 1.5,
        "overturning/asd": weight * length / 2 / moment / 2,
        "eccentricity/asd": length / 6 / (moment / weight),
    }
    nq = exp(pi * tan(friction)) * tan(pi / 4 + friction / 2) ** 2
    vesic = cohesion * (nq - 1) / tan(friction) + ground * width * (nq + 1) * tan(friction)
    nc, nq = terzaghi(friction)
    expected = {
        "fhwa-asd": {"bearing/asd": vesic / 2.5 / stress, "bearing/asd/undrained": (2 + pi) * undrained / 2.5 / stress},
        "nte-2e": {
            "bearing/asd": (cohesion * nc + ground * depth * nq + ground * length * N_GAMMA[angle] / 2) / 2 / stress,
            "bearing/asd/undrained": (5.7 * undrained + ground * depth) / 2 / stress,
            "local_shear": 3 * undrained / ground / height,
            "embedment": depth / max(2, height / 10),
        },
    }
    for ruleset, own in expected.items():
        checks = checked("fugro-hard", ruleset, changes).checks
        assert {name: checks[name].ratio for name in either | own} == approx(either | own, rel=1e-9)


def test_the_reduced_strength_figure_is_shown_and_decides_nothing():
    result = checked("fugro-very-stiff", "nte-2e")
    nc, nq = terzaghi(atan(2 / 3 * tan(radians(24))))
    # Nγ at 16.53°, between 1.82 and 2.18
    resistance = 0.1 * nc + 0.25 * nq + 0.0625 * 16 * 2.011
    assert result.quantities["local_shear_safety_factor/asd"].value == approx(resistance / block(20, 16)[3], rel=1e-3)
    assert result.quantities["local_shear_safety_factor/asd/undrained"].value == approx(1.53, abs=0.005)
    assert result.checks["local_shear"].outcome == "pass"


@pytest.mark.parametrize(
    ("subgrade", "height", "width"),
    [
        ("soft", 6, 8),
        ("soft", 10, 8),
        ("soft", 12, 9),
        ("soft", 25, 22.5),
        ("very_stiff", 10, 7),
        ("stiff", 15, 11.25),
        ("very stiff", 15.2, 12.16),
        ("hard", 10, 7),
        ("hard", 12, 9.6),
        ("hard", 30, 27),
        ("hard", 31, 31),
        ("hard", 45, 45),
    ],
)
def test_widths_of_table_2(subgrade, height, width):
    changes = {"height": f"{height * 0.3048} m", "extensions.nte-2e.subgrade": subgrade}
    assert checked("fugro-hard", "nte-2e", changes).checks["minimum_length"].demand == approx(width)


@pytest.mark.parametrize(
    ("tabulated", "depth"), [({}, 14), ({"tabulated_depth": "5 ft"}, 5), ({"tabulated_depth": "16 ft"}, 14)]
)
def test_depth_of_improvement(tabulated, depth):
    result = checked("fugro-very-stiff", "nte-2e", {"extensions.nte-2e": {"subgrade": "soft", **tabulated}})
    assert result.checks["subgrade_improvement"].demand == approx(depth)


def test_a_steel_grid_layer():
    """Layer 5 of the Caltrans wall: 4 W15 wires at 9.35 ft, with W15 cross wires at 12 in, every 5 ft."""
    depth, wire = 9.35, (4 * 0.15 / pi) ** 0.5
    load = (2.5 - 1.3 * depth / 20) * active(34) * 0.12 * (depth + 2) * 2.5
    loss = 2 * 0.00047 * (75 - 2 - (3.386 - 2 * 0.58) / 0.16)
    grip = (20 - 10 * depth / 20) * wire / 12 * 0.12 * depth * 2 * 0.5 * (18 - 0.3 * 25.6)
    expected = {
        "rupture": 0.48 * 65 * pi * (wire - loss) ** 2 / 5,
        "connection": 0.48 * 0.95 * 65 * pi * ((4 * 0.25 / pi) ** 0.5 - loss) ** 2 / 5,
        "pullout": grip / 1.5,
    }
    checks = checked("caltrans-mse", "fhwa-asd").checks
    for name, capacity in expected.items():
        check = checks[f"{name}/asd/layer-5"]
        assert (check.demand, check.capacity) == approx((load, capacity), rel=1e-9)


def test_a_strip_and_a_geogrid():
    strip = checked("penndot-2-strips", "fhwa-asd").checks["rupture/asd/layer-1"]
    thickness = 5 / 25.4 - 2 * 0.00047 * (100 - 2 - (3.386 - 2 * 0.58) / 0.16)
    assert strip.capacity == approx(0.55 * 65 * 50 / 25.4 * thickness / 2)
    checks = checked("fhwa-e1-geogrid", "fhwa-asd").checks
    assert checks["rupture/asd/layer-1"].capacity == approx(3 / (1.3 * 1.85 * 1.15) / 1.5)
    assert checks["connection/asd/layer-1"].capacity == approx(0.533 / 1.5)


@pytest.mark.parametrize("passive", [True, False])
def test_a_concrete_wall(passive):
    """A plumb stem 12 ft by 1 ft on a footing 9 ft by 1.5 ft, with a toe of 2 ft under 1 ft of soil."""
    changes = {
        "stem": {"height": "12 ft", "top_thickness": "12 in", "base_thickness": "12 in"},
        "footing": {
            "width": "9 ft",
            "thickness": "1.5 ft",
            "toe": "2 ft",
            "toe_cover": "1 ft",
            "passive_resistance": passive,
        },
        "soils.foundation": {"unit_weight": "120 pcf", "friction_angle": "30 deg", "undrained_strength": "1 ksf"},
        "traffic": {"pressure": "0.24 ksf"},
        "methods": {"earth_pressure": "rankine", "passive_pressure": "rankine"},
        **dict.fromkeys(("backslope", "seismic", "geotechnical")),
    }
    weights = [(0.15 * 12, 2.5), (0.15 * 13.5, 4.5), (0.12 * 6 * 12, 6), (0.12 * 2, 1)]
    down, resisting = sum(size for size, _ in weights), sum(size * arm for size, arm in weights)
    soil, live = 0.5 * active(34) * 0.12 * 13.5**2, active(34) * 0.24 * 13.5
    moment, front = soil * 4.5 + live * 6.75, 0.5 * 3 * 0.12 * (2.5**2 - 1) * passive
    width = 2 * (resisting + 1.44 * 6 - moment) / (down + 1.44)
    nq = exp(pi * tan(pi / 6)) * 3
    expected = {
        "sliding_safety_factor/asd": (down * tan(pi / 6) + front) / (soil + live),
        "sliding_safety_factor/asd/undrained": (9 + front) / (soil + live),
        "overturning_safety_factor/asd": resisting / moment,
        "bearing_safety_factor/asd": 0.12 * (2.5 * nq + width * (nq + 1) * tan(pi / 6)) * width / (down + 1.44),
    }
    result = checked("caltrans-concrete", "fhwa-asd", changes)
    assert {name: result.quantities[name].value for name in expected} == approx(expected, rel=1e-9)
    assert result.checks["eccentricity/asd"].demand == approx(4.5 - (resisting - moment) / down)


def test_rock_allows_a_quarter_of_the_width():
    assert checked("fugro-soft", "fhwa-asd", {"geotechnical": {"rock": {}}}).checks["eccentricity/asd"].capacity == 2


@pytest.mark.parametrize("name", ["fhwa-asd", "nte-2e"])
def test_nothing_is_factored(name):
    ruleset = load_ruleset(name)
    assert [key for key in ruleset.settings if key.startswith(("resistance_factor.", "load_factor."))] == [
        "load_factor.working"
    ]
    assert all(list(ruleset.combinations(each)) == ["asd"] for each in ruleset.walls)


@pytest.mark.parametrize("wall_type", ["mse", "concrete_cantilever"])
def test_the_borrowed_loads_keep_step_with_aashto(wall_type):
    """A load clause that AASHTO gains must not be missed here, nor a borrowed value drift."""
    ours, theirs = load_ruleset("fhwa-asd"), load_ruleset("aashto-5")
    graph = plan_for(theirs, wall_type).graph
    (loads,) = (task for task in graph if task.id == "bearing_loads/service")
    needed = {task.clause.key for task in nx.ancestors(graph, loads)}
    missed = needed - {clause.key for clause in ours.clauses(wall_type)}
    assert [key for key in missed if "abutment" not in key and "bridge" not in key] == []
    borrowed = ours.parent.settings
    assert {name: each.written for name, each in borrowed.items()} == {
        name: theirs.settings[name].written for name in borrowed
    }


def test_the_memo_s_figures():
    def statuses(name):
        comparisons = codecheck.check(wall(name), "nte-2e").comparisons
        return {each.id: each.status for each in comparisons if each.status != "agrees"}

    factors = dict.fromkeys(("bearing_factor_nc", "bearing_factor_nq", "bearing_factor_ngamma"), "differs")
    sliding = {"sliding_safety_factor/asd": "differs"}
    assert statuses("fugro-soft") == factors | sliding | {"nominal_bearing_resistance/asd": "differs"}
    assert statuses("fugro-very-stiff") == sliding
    assert statuses("fugro-hard") == factors | sliding | {"nominal_bearing_resistance/asd": "inherited"}


def test_a_submitted_safety_factor_carries_through_to_its_check():
    submitted = {"sliding_safety_factor/asd": "1.63", "sliding/asd.ratio": "1.09"}
    comparisons = checked("fugro-soft", "nte-2e", {"submitted": submitted}).comparisons
    assert [each.status for each in comparisons] == ["differs", "inherited"]


def test_table_3():
    done = run("check", TABLE_3, "--json", "-")
    rows = list(csv.DictReader(TABLE_3.read_text(encoding="utf-8").splitlines()))
    assert (done.code, len(rows), done.json["unusable"]) == (1, 37, [])
    for row, record in zip(rows, done.json["walls"], strict=True):
        length = float(row["reinforcement.length (ft)"])
        weight, thrust, moment, *_ = block(float(row["height (ft)"]), length)
        failing = {
            "sliding/asd": weight * tan(radians(float(row["foundation.friction_angle (deg)"]))) < 1.5 * thrust,
            "eccentricity/asd": moment / weight > length / 6,
            "overturning/asd": weight * length / 2 < 2 * moment,
        }
        failed = {check["id"] for check in record["checks"] if check["outcome"] == "fail"}
        assert (record["id"], failed) == (row["id"], {name for name, fails in failing.items() if fails})

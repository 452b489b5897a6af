"""The steel and the anchors, against hand calculations in kip and inches."""

import math

import pytest
from pytest import approx

from tests.support.walls import checked

CANTILEVER, ANCHORED, STRATA = "caltrans-cantilever-pile", "caltrans-anchored", "anchored-pile-in-strata"
KSI, ROOT = 144, math.sqrt(29000 / 50)


def flange_radius(depth, width, flange, web):
    """Of the flange with a third of the web's compressed half, from first principles."""
    return math.sqrt(flange * width**3 / 12 / (width * flange + (depth / 2 - flange) * web / 3))


def test_a_noncompact_flange():
    ours = checked(ANCHORED, changes={"piles.shape": "HP14x73"}).quantities
    share = (14.6 / (2 * 0.505) - 0.38 * ROOT) / (0.56 * math.sqrt(29000 / 35) - 0.38 * ROOT)
    assert ours["flange_buckling_stress"].value / KSI == approx(50 - 15 * share)


@pytest.mark.parametrize(("ruleset", "compact"), [("aashto-8", 1.0), ("aashto-10", 1.1)])
def test_inelastic_lateral_buckling(ruleset, compact):
    radius = flange_radius(14.2, 14.9, 0.805, 0.805)
    short, long = compact * radius * ROOT, math.pi * radius * math.sqrt(29000 / 35)
    capacity = checked(ANCHORED, ruleset).checks["pile_flexure/strength"].capacity
    assert capacity / KSI == approx(0.9 * (50 - 15 * (120 - short) / (long - short)))


def test_a_slender_cantilever_buckles_above_ground_although_its_greatest_moment_is_braced():
    checks = checked(
        CANTILEVER, changes={"piles.shape": "W30x90", "height": "15 ft", "piles.unbraced_length": "30 ft"}
    ).checks
    elastic = math.pi**2 * 29000 / (360 / flange_radius(29.5, 10.4, 0.61, 0.47)) ** 2
    assert (checks["pile_flexure/strength"].outcome, checks["pile_buckling/strength"].outcome) == ("pass", "fail")
    assert checks["pile_buckling/strength"].capacity / KSI == approx(0.9 * elastic)
    assert checks["pile_buckling/strength"].demand / KSI == approx(335.7 * 12 / 245, rel=3e-3)


def test_a_facing_that_braces_the_flange_restores_the_yield_strength():
    check = checked(ANCHORED, changes={"piles.unbraced_length": "0 ft"}).checks["pile_flexure/strength"]
    assert check.capacity / KSI == approx(45)


@pytest.mark.parametrize(
    ("web", "ratio"),
    [(0.5, 1), (0.45, 1.12 * math.sqrt(2900) / (30 / 0.45)), (0.3, 1.57 * 2900 / 100**2)],
)
def test_shear_between_the_flanges_of_a_section_of_ones_own(web, ratio):
    section = {"depth": "32 in", "flange_thickness": "1 in", "web_thickness": f"{web} in"}
    check = checked(CANTILEVER, "aashto-8", {"piles.shape": None, "piles.section": section}).checks[
        "pile_shear/strength"
    ]
    assert check.capacity == approx(ratio * 0.58 * 50 * 30 * web)


def test_flexure_with_axial_load():
    axial = (264.46 + 128.58 + 172.38 + 173.93) * math.sin(math.radians(15)) + 1.25 * 0.117 * 58
    weak, strong = (math.pi**2 * 29000 * inertia / 120**2 for inertia in (443, 1220))
    column = 0.95 * 0.658 ** (1720 / weak) * 1720
    checks = checked(ANCHORED).checks
    concrete, boards = 0.150 * math.pi * 58, 0.050 * 8 / 12 * 8 * 50
    assert checks["pile_bearing/strength"].demand == approx(axial + 1.25 * (concrete + boards), rel=3e-3)
    bending = 464 * 12 / 172 / 43.84 / (1 - axial / strong)
    assert checks["pile_axial_flexure/strength"].demand == approx(axial / column / 2 + bending, rel=3e-3)
    # The flange is just noncompact, so the 9th edition takes a straight line.
    ninth = checked(ANCHORED, "aashto-9").checks["pile_axial_flexure/strength"]
    assert ninth.demand == approx(axial / column + bending, rel=5e-3)


@pytest.mark.parametrize(("ruleset", "factor"), [("aashto-5", 0.90), ("aashto-8", 0.95)])
def test_flexure_with_a_heavy_axial_load(ruleset, factor):
    result = checked(ANCHORED, ruleset, {f"anchors[{row}].inclination": "30 deg" for row in (1, 2, 3, 4)})
    axial = result.quantities["pile_axial_load/strength"].value
    weak, strong = (math.pi**2 * 29000 * inertia / 120**2 for inertia in (443, 1220))
    column, bending = factor * 0.658 ** (1720 / weak) * 1720, 464 * 12 / 172 / 43.84 / (1 - axial / strong)
    assert axial == approx(714.2 * math.tan(math.radians(30)) + 8.5, rel=0.01)
    assert result.checks["pile_axial_flexure/strength"].demand == approx(axial / column + 8 / 9 * bending, rel=3e-3)


def test_wall_friction_drags_the_pile_down():
    ours = checked(ANCHORED, changes={"strip_loads": None, "soils.retained.wall_friction": "20 deg"}).quantities
    thrust = 1.35 * 2 / 3 * 0.31 * 0.125 * 50**2 * 8
    assert ours["wall_drag/strength"].value == approx(thrust * math.sin(math.radians(20)))


@pytest.mark.parametrize(("ruleset", "factor"), [("caltrans-8", 0.75), ("aashto-8", 0.80)])
def test_anchor_schedule(ruleset, factor):
    ours = checked(ANCHORED, ruleset).quantities
    assert ours["anchor_lock_off_load/strength/anchor-3"].value == approx(0.55 * 172.38, rel=3e-3)
    assert ours["anchor_test_load/strength/anchor-3"].value == approx(172.38, rel=3e-3)
    assert ours["least_tendon_area/strength/anchor-3"].value * 144 == approx(172.38 / (factor * 270), rel=3e-3)


def test_free_length_reaches_past_the_wedge():
    level = {"backslope": None, "strip_loads": None}
    needed = checked(ANCHORED, changes=level).checks["anchor_free_length/anchor-1"].demand
    along = needed - 50 / 5
    x, y = along * math.cos(math.radians(15)), 40 - along * math.sin(math.radians(15))
    assert math.degrees(math.atan2(y, x)) == approx(45 + 35 / 2)


@pytest.mark.parametrize(
    ("bond", "capacity"),
    [
        ({"ground": "granular", "stress": "5 ksf", "diameter": "6 in"}, 0.65 * math.pi * 2.5 * 40),
        ({"ground": "cohesive", "resistance": "4 kip/ft"}, 0.70 * 4 * 40),
        ({"ground": "rock", "resistance": "20 kip/ft"}, 0.50 * 20 * 50),
        ({"ground": "rock", "resistance": "20 kip/ft", "proof_tested": True}, 20 * 50),
    ],
)
def test_bond_of_50_ft(bond, capacity):
    result = checked(STRATA, changes={"anchors[1].bond": bond, "anchors[1].bond_length": "50 ft"})
    assert result.checks["anchor_pullout/strength/anchor-1"].capacity == approx(capacity)


def test_tributary_span_moment_of_the_fhwa_example():
    working = checked("fhwa-gec4-anchored").calculation("exposed_moment/service").steps
    per_metre = {step.name: step.value * 1.355818 / 2.5 for step in working}
    assert (per_metre["M_0"], per_metre["M_1"]) == approx((76, 66), abs=0.5)


@pytest.mark.parametrize("method", ["modified_hinge", "hinge", "tributary_area"])
@pytest.mark.parametrize("example", [STRATA, "fhwa-gec4-anchored"])
def test_the_comparison_is_what_choosing_that_method_gives(example, method):
    (compared,) = (each for each in checked(example).by_id["method_comparison/strength"].value if each.method == method)
    chosen = checked(example, changes={"methods.anchor_loads": method}).quantities
    assert compared.moment == approx(chosen["pile_moment/strength"].value)


def test_the_comparison_gives_what_the_caltrans_example_prints_for_each_method():
    outcomes = {each.method: each.statics.beam for each in checked(ANCHORED).by_id["method_comparison/strength"].value}
    for method, embedment, lowest in (("modified_hinge", 7.04, 168.0), ("hinge", 8.19, 152.35)):
        assert (outcomes[method].length - 50, outcomes[method].forces[-1].force) == approx(
            (embedment, lowest), rel=3e-3
        )


@pytest.mark.parametrize(
    ("ruleset", "unconfirmed"),
    [
        ("aashto-8", set()),
        ("aashto-9", {"pile_passive", "pile_flexure", "anchor_tested", "tendon_high_strength"}),
        ("aashto-10", set()),
        ("caltrans-8", {"anchor_tested"}),
    ],
)
def test_factors_that_no_source_confirms_for_an_edition_are_unverified(ruleset, unconfirmed):
    used = {name: each for step in checked(STRATA, ruleset).calculations for name, each in step.settings.items()}
    factors = ("pile_passive", "pile_flexure", "anchor_tested", "tendon_high_strength")
    assert {name for name in factors if used[f"resistance_factor.{name}"].standing == "unverified"} == unconfirmed

"""The block search against exact solutions and finite element limit analyses. Units are kip and ft."""

import math

import numpy as np
import pytest

from codecheck.mechanics.slope.analysis import analyze
from codecheck.mechanics.slope.section import Crack, Family, Surcharge
from tests.stability.reference import WATER
from tests.stability.test_mechanics import SLOPE, factor, found, level, section, soil
from tests.stability.test_wall_sections import ANCHORED
from tests.support.walls import checked

LEVEL = ((-100, 0), (100, 0))
CUT = ((-40, 0), (0, 0), (0, 10), (40, 10))
CRUST = section(
    soil(0.125, 2, 15),
    (soil(0.11, 0.15, 0), level(-2)),
    (soil(0.125, 4, 30), level(-3)),
    ground=((-60, 0), (0, 0), (50, 25), (160, 25)),
)


def lowest(given):
    return analyze(given, ("circular", "block"), ("bishop", "spencer"), (Family(edge_depth=3),)).governing()


@pytest.mark.parametrize("degrees", [10, 20, 30])
def test_prandtls_bearing_capacity_of_weightless_soil(degrees):
    friction = math.tan(math.radians(degrees))
    nc = (math.exp(math.pi * friction) * math.tan(math.radians(45 + degrees / 2)) ** 2 - 1) / friction
    loaded = section(soil(1e-6, 1, degrees), ground=LEVEL, surcharges=(Surcharge("", 0, 10, nc),))
    # Circles are 8 to 17% high here, and blocks by Spencer's method alone 22 to 26% low.
    assert factor(loaded, "block", "spencer") == pytest.approx(1, rel=0.05)


def test_a_narrow_footing_on_sand_is_found_to_fail_between_the_smooth_and_rough_solutions():
    # Nγ at 30° is 7.65 for a smooth base and 14.75 for a rough one (Martin, 2005).
    def at(n_gamma):
        load = Surcharge("", 0, 2, 0.5 * 0.12 * 2 * n_gamma)
        return lowest(section(soil(0.12, 0, 30), ground=LEVEL, surcharges=(load,))).safety_factor

    assert at(14.75) < 1 < at(7.65)


@pytest.mark.parametrize("share", [0, 1], ids=["live", "dead"])
def test_a_rut_at_the_edge_of_a_light_load_does_not_fail_a_sand_slope(share):
    load = Surcharge("", 70, 150, 0.25, resisting_share=share)
    slope = section(soil(0.12, 0, 30), ground=((-80, 0), (0, 0), (60, 20), (150, 20)), surcharges=(load,))
    assert lowest(slope).safety_factor == pytest.approx(3 * math.tan(math.radians(30)), rel=1e-3)


def test_a_thin_soft_layer_at_the_edge_of_a_wide_load_is_still_found():
    load = Surcharge("", 0, 100, 1.5)
    thin = section(soil(0.11, 0.25, 0), (soil(0.12, 5, 0), level(-2)), ground=LEVEL, base=-10, surcharges=(load,))
    assert lowest(thin).safety_factor == pytest.approx((2 + math.pi) * 0.25 / 1.5, rel=0.05)


def test_a_weak_seam_under_a_crust_in_tension_is_found():
    # Spencer's equations have no root on the worst blocks. Finite elements give an upper bound of 2.84; circles, 4.0.
    assert factor(CRUST, "block", "spencer") == pytest.approx(2.84, rel=0.03)


def test_blocks_through_anchors():
    # Finite elements give an upper bound of 1.41, on a mesh that is about 2% high on the anchored wall in tests/cases.
    result = checked("caltrans-anchored", "aashto-8", {"overall_stability.surface": "block", **ANCHORED})
    assert result.quantities["safety_factor_spencer"].value == pytest.approx(1.38, rel=0.04)
    assert "three wedges" in result.checks["overall_stability/service"].message


def test_the_slice_table_of_three_wedges_is_in_equilibrium():
    slip = found(CRUST, "block", "spencer").critical
    _, width, alpha, weight, _, _, cohesion, friction, normal, shear = np.array(slip.slices).T
    assert slip.by_wedges
    assert shear * slip.safety_factor == pytest.approx(cohesion * width / np.cos(alpha) + normal * np.tan(friction))
    assert (normal * np.cos(alpha) + shear * np.sin(alpha)).sum() == pytest.approx(weight.sum())
    assert (shear * np.cos(alpha)).sum() == pytest.approx((normal * np.sin(alpha)).sum(), abs=1e-4 * weight.sum())


def test_submerged_blocks_are_dry_ones_of_buoyant_weight():
    submerged = section(soil(0.125, 0.5, 10), ground=SLOPE, water=level(33))
    buoyant = section(soil(0.125 - WATER, 0.5, 10), ground=SLOPE)
    assert found(buoyant, "block", "spencer").critical.by_wedges
    assert factor(submerged, "block", "spencer") == pytest.approx(factor(buoyant, "block", "spencer"), rel=0.01)


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize("depth", [5, 7])
def test_a_water_filled_crack_in_a_vertical_clay_cut(depth, mirrored):
    # The worst plane through the toe is at 45°.
    exact = 4 * 0.5 * (10 - depth) / (0.12 * (10**2 - depth**2) + WATER * depth**2)
    cut = section(soil(0.12, 0.5, 0), ground=CUT, crack=Crack(depth, water_filled=True))
    assert lowest(cut.mirrored() if mirrored else cut).safety_factor == pytest.approx(exact, rel=0.01)


def test_groundwater_in_a_crack_cuts_off_no_thin_slab_either():
    exact = 4 * 0.5 * 5 / (0.12 * (10**2 - 5**2) + WATER * 5**2)
    cut = section(soil(0.12, 0.5, 0), ground=CUT, crack=Crack(5), water=CUT)
    assert lowest(cut).safety_factor == pytest.approx(exact, rel=0.01)

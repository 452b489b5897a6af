"""Section 5 against calculations in kip and inches."""

import math

import pytest

from codecheck.plugin import FT, KSF, constant
from codecheck_plugins.aashto.reinforced_concrete.loading import Loading, Pressure
from tests.support.walls import checked


def caltrans(changes=None, ruleset="caltrans-8"):
    return checked("caltrans-concrete", ruleset, changes)


def test_bars_that_do_not_yield_take_the_stress_of_their_strain():
    result = caltrans({"footing.toe_bars": {"size": 18, "spacing": "4 in", "cover": "3 in"}})
    depth = 27 - 2.257 / 2
    axis = min(
        (c / 1000 for c in range(1, 25000)), key=lambda c: abs(0.85 * 4 * 12 * 0.85 * c - 12 * 87 * (depth / c - 1))
    )
    nominal = 0.85 * 4 * 12 * 0.85 * axis * (depth - 0.85 * axis / 2) / 12
    assert result.checks["toe_flexure/strength"].capacity == pytest.approx(0.75 * nominal, rel=0.001)


def test_resistance_factor_between_the_strain_limits():
    result = caltrans({"footing.toe_bars": {"size": 14, "spacing": "4 in", "cover": "3 in"}})
    strain = 0.003 * ((27 - 1.693 / 2) / (6.75 * 60 / (0.85 * 4 * 12 * 0.85)) - 1)
    factor = 0.75 + 0.15 * (strain - 60 / 29000) / (0.005 - 60 / 29000)
    assert result.quantities["toe_flexure_factor/strength"].value == pytest.approx(factor)
    assert 0.75 < factor < 0.9


def test_table_b5_without_stirrups():
    """The Caltrans heel: sxe = 15.6 in and εx = 0.00153, between the rows for 15 and 20 in."""
    factors = caltrans({"footing.heel_stirrups": None}).by_id["heel_shear_factors/seismic"].value
    assert (math.degrees(factors.theta.value), factors.beta.value) == pytest.approx((47.96, 1.648), rel=0.002)


@pytest.mark.parametrize("stirrups", [None, {"size": 5, "spacing": "16 in"}, {"size": 3, "spacing": "16 in"}])
def test_general_procedure_on_the_caltrans_heel(stirrups):
    result = caltrans({"methods.concrete_shear": "general", "footing.heel_stirrups": stirrups})
    depth, leg = 26.295 - 4.412 / 2, {5: 0.31, 3: 0.11}[stirrups["size"]] if stirrups else 0
    strain = (233.6 * 12 / depth + 37.4) / (29000 * 3.0)
    beta = 4.8 / (1 + 750 * strain) * (1 if leg > 0.27 else 51 / (39 + depth * 1.38 / 2.13))
    steel = leg * 12 / 16 * 60 * depth / 16 / math.tan(math.radians(29 + 3500 * strain))
    assert result.checks["heel_shear/seismic"].capacity == pytest.approx(0.0632 * beta * 12 * depth + steel, rel=0.001)


def test_longitudinal_steel_where_the_bars_stop():
    result = caltrans({"methods.concrete_shear": "general"})
    above, thickness = 22.653 - 31 / 3, 28.5 - 17.25 * (31 / 3) / 23
    inertia = 0.28 * 0.15 * (23 - 31 / 3) / 12
    shear = 22.62 * (above / 22.653) ** 2 + inertia * (11.25 + thickness) / 2
    moment = 170.79 * (above / 22.653) ** 3 + inertia * (23 - 31 / 3) * (thickness + 2 * 11.25) / 6
    depth = thickness - 2.564 - 1.103 / 2
    theta = math.radians(29 + 3500 * (12 * moment / depth + shear) / (29000 * 0.75))
    tension = 12 * moment / depth + shear / math.tan(theta)
    assert result.checks["stem_longitudinal_steel/seismic/cutoff"].demand == pytest.approx(tension, rel=0.002)


def test_half_the_bars_just_carry_the_moment_at_the_theoretical_cutoff():
    result = caltrans()
    height = result.quantities["stem_theoretical_cutoff/seismic"].value
    thickness, rest = 28.5 - 17.25 * height / 23, 23 - height
    moment = 170.79 * (1 - height / 22.653) ** 3 + 0.28 * 0.15 * rest**2 * (thickness + 2 * 11.25) / 72
    assert moment == pytest.approx(45 * (thickness - 2.564 - 1.103 / 2) / 12, rel=0.002)
    assert result.checks["stem_bar_cutoff/seismic"].demand == pytest.approx(height + (thickness - 2.564) / 12)


@pytest.mark.parametrize(
    ("ruleset", "coated", "length"),
    [
        ("aashto-5", False, lambda used: 1.25 * 1.56 * 60 / 2 * 1.4 * used),
        ("aashto-9", False, lambda used: 2.4 * 1.41 * 60 / 2 * 1.3 * 1.41 / 3.12 * used),
        ("aashto-9", True, lambda used: 2.4 * 1.41 * 60 / 2 * 1.7 * 1.41 / 3.12 * used),
        ("aashto-10", False, lambda used: 0.17 * 1.41 * (used * 60 / (1.97 * 4**0.25)) ** 2 * 1.3 * 1.41 / 3.12),
    ],
)
def test_development_of_the_heel_bars_by_edition(ruleset, coated, length):
    result = caltrans({"steel.epoxy_coated": coated}, ruleset)
    used = 1 / result.checks["heel_flexure/seismic"].ratio
    anchorage = result.checks["heel_anchorage/seismic"]
    assert (12 * anchorage.demand, 12 * anchorage.capacity) == pytest.approx((length(used), 66 + 28.5 - 3))


def test_hook_of_the_stem_bars():
    assert 12 * caltrans().checks["stem_anchorage/seismic"].demand == pytest.approx(38 * 1.128 / 2)
    result = caltrans(ruleset="aashto-10")
    radius, used = 4.5 * 1.128, 1 / result.checks["stem_flexure/seismic"].ratio
    stress = used * 60 - 1.128 * radius * 0.65 * 4 / 1.0
    length = 0.17 * 1.128 * (stress / (1.97 * 4**0.25)) ** 2 * 1.128 / 2.564 + radius + 1.128 / 2
    assert 12 * result.checks["stem_anchorage/seismic"].demand == pytest.approx(length)


def test_temperature_steel_of_the_whole_footing():
    needed = caltrans(ruleset="aashto-8").checks["toe_temperature_steel"].demand
    assert 144 * needed == pytest.approx(1.3 * 228 * 30 / (2 * 258 * 60))


@pytest.mark.parametrize(
    ("identifier", "old", "new"),
    [
        ("stem_flexure/strength", "5.7.3.2", "5.6.3.2"),
        ("toe_minimum_reinforcement/strength", "5.7.3.3.2", "5.6.3.3"),
        ("heel_crack_control/service", "5.7.3.4", "5.6.7"),
        ("heel_shear/strength", "5.8.3.3", "5.7.3.3"),
        ("stem_interface_steel", "5.8.4", "5.7.4"),
        ("stem_temperature_steel", "5.10.8", "5.10.6"),
        ("stem_anchorage/strength", "5.11.2", "5.10.8.2"),
    ],
)
def test_articles_follow_the_edition(identifier, old, new):
    found = [caltrans(ruleset=name).checks[identifier].calculation.clause.article for name in ("aashto-5", "aashto-10")]
    assert found == [old, new]


def test_parameters_are_renumbered_once():
    settings = caltrans(ruleset="aashto-5").ruleset.settings
    names = ("concrete_cracking.spacing", "concrete_shear.crushing", "concrete_flexure.block_stress")
    assert [settings[name].citation.split()[-1] for name in names] == ["5.7.3.4", "5.8.3.3", "5.7.2.2"]


def test_shear_peaks_where_the_net_pressure_changes_sign():
    length, down = constant(10, FT), constant(2, KSF)
    loading = Loading(length, (Pressure("", down, down, length), Pressure("", constant(-5, KSF), None, length)))
    assert loading.turning_points == pytest.approx([6])
    assert [loading.shear(constant(x, FT)).value for x in (0, 6)] == pytest.approx([-5, 4])
    assert not loading.bends_one_way()


@pytest.mark.parametrize("changes", [{"concrete.unit_weight": "115 pcf"}, {"steel.yield_strength": "100 ksi"}])
def test_materials_beyond_these_clauses_are_not_passed(changes):
    assert caltrans(changes).checks["stem_flexure/strength"].outcome == "error"


def test_stronger_bars_deepen_the_block_and_so_shorten_the_depth_in_shear():
    depths = [
        12 * caltrans({"steel.yield_strength": f"{fy} ksi"}).by_id["stem_shear_depth"].value.value for fy in (60, 75)
    ]
    assert depths == pytest.approx([25.936 - 1.5 * fy / (0.85 * 4 * 12) / 2 for fy in (60, 75)])


def test_stronger_concrete_raises_the_least_stirrups_past_those_of_the_caltrans_heel():
    """0.0316 √f′c × 16 × 16 / 60 reaches 0.31 in² at 5.29 ksi, and β then comes from the table without stirrups."""
    weak, strong = (caltrans({"concrete.strength": f"{ksi} ksi"}).checks for ksi in (5.25, 5.3))
    assert (weak["heel_stirrup_area"].outcome, strong["heel_stirrup_area"].outcome) == ("pass", "fail")
    assert strong["heel_shear/strength"].capacity < weak["heel_shear/strength"].capacity


def test_the_fifth_edition_credits_the_later_seismic_articles_to_the_eighth():
    result = caltrans(ruleset="aashto-5")
    assert result.ruleset.settings["western_displacement.constant"].citation == "AASHTO LRFD 8th A11.5.2"
    assert result.checks["displacement/seismic"].calculation.clause.citation == "AASHTO LRFD 8th A11.5.2"


def test_a_remembered_passive_factor_is_unverified():
    names = ("aashto-5", "aashto-8", "aashto-9", "caltrans-8")
    found = [caltrans(ruleset=name).ruleset.settings["resistance_factor.concrete_passive"].standing for name in names]
    assert found == ["unverified", "unverified", "secondary", "agency"]


def test_a_collision_that_governs_just_above_the_base_is_checked_there():
    result = checked("cdot-concrete", "aashto-8", {"stem.bars.alternate_bars_stop_at": "6 in"})
    earth, collision = 3.74 * 5 * 0.95**3 + 0.5 * 1.08 * 7.5 * 0.95**2, 54 * 16.92 / (1.75 + 16.92)
    assert result.checks["stem_upper_flexure/collision"].demand == pytest.approx(earth + collision, rel=0.002)

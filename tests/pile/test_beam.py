"""The beam routine against the closed forms of the textbooks."""

import math

import pytest
from pytest import approx

from codecheck.mechanics.beam import Beam, ElasticCurve, PointForce
from codecheck.mechanics.embedded_beam import EmbeddedBeam, NoEquilibrium
from codecheck.mechanics.piecewise import Piecewise
from codecheck.mechanics.strip_load import strip_influence, strip_profile

W, L, EI = 3.0, 12.0, 2.0e5


@pytest.mark.parametrize(
    ("top", "foot", "moment", "deflection"), [(W, W, 1 / 2, 1 / 8), (0, W, 1 / 6, 1 / 30), (W, 0, 1 / 3, 11 / 120)]
)
def test_cantilever(top, foot, moment, deflection):
    beam = Beam(Piecewise.through((0, top), (L, foot)), L)
    assert beam.maximum_moment(0, L) == approx((moment * W * L**2, L))
    assert beam.maximum_shear().size == approx((top + foot) * L / 2)
    assert ElasticCurve(beam, EI, [L]).at(0) == approx(deflection * W * L**4 / EI)


def test_simple_span_under_a_triangle():
    beam = Beam(Piecewise.through((0, 0), (L, W)), L, (PointForce(0, W * L / 6),))
    assert beam.maximum_moment(0, L) == approx((W * L**2 / (9 * math.sqrt(3)), L / math.sqrt(3)))
    x = L * math.sqrt(1 - math.sqrt(8 / 15))
    exact = W * x * (7 * L**4 - 10 * L**2 * x**2 + 3 * x**4) / (360 * EI * L)
    greatest = ElasticCurve(beam, EI, [1e-12, L]).maximum()
    assert greatest.size == approx(exact) and greatest.depth == approx(x, rel=1e-3)


def test_overhang_and_hinged_spans():
    a = 4.0
    pile = EmbeddedBeam(Piecewise.uniform(0, a + 2 * L, W), a + 2 * L, (a, a + L), "hinge")
    statics = pile.statics(0)
    first = W * (a + L) ** 2 / (2 * L)
    assert [force for _, force in statics.beam.forces] == approx([first, W * (a + L) - first + W * L / 2])
    curve = ElasticCurve(statics.bending, EI, statics.supports)
    assert curve.at(0) == approx(W * a * (4 * a**2 * L - L**3 + 3 * a**3) / (24 * EI))
    assert curve.at(a + 1.5 * L) == approx(5 * W * L**4 / (384 * EI))
    assert [curve.at(support) for support in statics.supports] == approx([0, 0, 0])


def test_a_weak_layer_under_a_long_pile_unbalances_it_again():
    # 20 kip at the excavation line, 10 kip/ft resisting for 3 ft, 5 kip/ft driving for 10 ft, then resisting again.
    load = Piecewise.through((0, 4), (10, 4), (10, -10), (13, -10), (13, 5), (23, 5), (23, -10), (60, -10))
    pile = EmbeddedBeam(load, 10, (1e-12,), "hinge")
    assert pile.balancing_embedment(3) == approx(2)
    assert pile.balancing_embedment(8) == approx(13 + 40 / 10)
    with pytest.raises(NoEquilibrium):
        EmbeddedBeam(load.between(0, 23), 10, (1e-12,), "hinge").balancing_embedment(8)


def test_the_greater_of_two_pressures_is_cut_where_they_cross():
    greater = Piecewise.through((0, -2), (10, 8)).at_least(Piecewise.uniform(0, 10, 1))
    assert greater.points() == [(0, 1), (3, 1), (3, approx(1)), (10, 8)]


@pytest.mark.parametrize(("depth", "printed"), [(0, 0.091), (5, 0.117), (10, 0.105), (50, 0.014), (55, 0.011)])
def test_strip_load_of_the_caltrans_example(depth, printed):
    assert 0.3 * strip_influence(11, 30, depth + 5) == approx(printed, abs=0.0005)


@pytest.mark.parametrize(("near", "far"), [(0, 4), (0.2, 0.5), (11, 30), (0, 1000), (60, 61)])
def test_strip_load_has_the_thrust_of_its_closed_form(near, far):
    # Jarquio (1981): the thrust down to H is (2 q H / π) times the angle that the strip subtends there.
    height = 20
    thrust = 2 * height / math.pi * (math.atan(far / height) - math.atan(near / height))
    assert strip_profile(near, far, 0, 250).integral(height) == approx(thrust, rel=2e-3)


def test_sign_changes_include_jumps_crossings_and_the_ends_of_an_unloaded_length():
    load = Piecewise.through((0, 0), (1, 2), (2, 1), (4, -1), (5, -3), (5, 2), (6, 0), (7, 0), (8, 0), (9, -1))
    assert load.sign_changes == [0, 3, 5, 6, 8, 9]

"""Seeded random walls against a separate calculation by slices."""

import math
from functools import cache

import numpy as np
import pytest
from pytest import approx

from tests.pile.reference import as_changes, line_load, random_wall, solve
from tests.support.walls import checked

SEEDS = range(30)
STATES = ("service", "strength")


def ruleset_of(seed):
    return ("caltrans-8", 1.0) if seed % 2 else ("aashto-8", 0.75)


def passive_factor(seed, state):
    return ruleset_of(seed)[1] if state == "strength" else 1.0


@cache
def result_of(seed):
    return checked("caltrans-cantilever-pile", ruleset_of(seed)[0], as_changes(random_wall(seed)))


@pytest.mark.parametrize("state", STATES)
@pytest.mark.parametrize("seed", SEEDS)
def test_statics(seed, state):
    wall, ours = random_wall(seed), {name: float(each) for name, each in result_of(seed).quantities.items()}
    expected = solve(wall, state, passive_factor(seed, state))
    assert ours[f"embedment_for_equilibrium/{state}"] == approx(expected.embedment, rel=1e-3)
    assert ours[f"pile_shear_force/{state}"] == approx(abs(expected.shears).max(), rel=1e-3)
    if wall.method != "tributary_area":
        assert ours[f"pile_moment/{state}"] == approx(abs(expected.moments).max(), rel=1e-3)
    for row, (force, (_, angle)) in enumerate(zip(expected.anchors, wall.anchors, strict=True), start=1):
        assert ours[f"anchor_load/{state}/anchor-{row}"] == approx(force / math.cos(math.radians(angle)), rel=1e-3)


@pytest.mark.parametrize("seed", SEEDS)
def test_equilibrium(seed):
    """The reported embedment and anchor loads balance pressures that were worked out apart."""
    wall, ours = random_wall(seed), result_of(seed).quantities
    z, force = line_load(wall, "strength", passive_factor(seed, "strength"))
    tip = wall.height + ours["embedment_for_equilibrium/strength"].value
    force = force * np.clip((tip - z) / (z[1] - z[0]) + 0.5, 0, 1)
    anchors = [
        (depth, ours[f"anchor_horizontal_load/strength/anchor-{row}"].value)
        for row, (depth, _) in enumerate(wall.anchors, start=1)
    ]
    scale = abs(force).sum()
    if anchors:
        assert force.sum() - sum(each for _, each in anchors) == approx(0, abs=5e-4 * scale)
    if wall.method != "tributary_area":
        pivot = wall.height if wall.method == "hinge" else tip
        moment = (force * np.clip(pivot - z, 0, None)).sum() - sum(each * (pivot - depth) for depth, each in anchors)
        assert moment == approx(0, abs=5e-4 * scale * pivot)


@pytest.mark.parametrize("seed", [seed for seed in SEEDS if seed % 5 == 0])
def test_cantilever_deflection_by_moment_area(seed):
    expected = solve(random_wall(seed), "service", 1.0)
    first_moment = expected.moments * expected.at
    area = ((first_moment[1:] + first_moment[:-1]) / 2 * np.diff(expected.at)).sum()
    stiffness = 29000 * 1380 / 144  # W14x120
    assert result_of(seed).checks["pile_deflection/service"].demand == approx(area / stiffness, rel=1e-3)


@pytest.mark.parametrize("seed", SEEDS[:8])
def test_si_units_give_the_same(seed):
    changes = as_changes(random_wall(seed), ("m", 0.3048), ("kN/m3", 157.08746384624624), ("kPa", 47.88025898033584))
    metric = checked("caltrans-cantilever-pile", ruleset_of(seed)[0], changes)
    assert {name: each.value for name, each in metric.quantities.items()} == approx(
        {name: each.value for name, each in result_of(seed).quantities.items()}, rel=1e-6
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_no_load_or_geometry_goes_unread(seed):
    assert [each.field for each in result_of(seed).unused if each.holds_verdict] == []

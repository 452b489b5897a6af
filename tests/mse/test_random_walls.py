"""Seeded random walls under each ruleset, against the separate calculation."""

import random
from math import atan, cos, pi, sin, tan

import pytest

import codecheck
from codecheck.inputs.wall_file import wall_from_data
from tests.mse.reference import GREATEST, LEAST, Body, Wall, down_to_20_ft, rankine, slices, wedge_search


def random_wall(seed):
    pick = random.Random(seed)

    def soil(low, high):
        return {
            "unit_weight": f"{pick.uniform(110, 135):.1f} pcf",
            "friction_angle": f"{pick.uniform(low, high):.1f} deg",
        }

    count = pick.randint(6, 12)
    height = count * 2.5
    length = round(height * pick.uniform(1.0, 1.3), 1)
    steel = {"yield_strength": "65 ksi", "zinc_thickness": "3.4 mil"}
    sheet = {"ultimate_strength": "9000 lb/ft", "coverage_ratio": pick.choice([0.6, 1.0])}
    sheet["reduction_factors"] = {"installation": 1.2, "creep": 2.1, "durability": 1.15}
    wires = {"longitudinal": {"size": "W15", "count": 4}, "transverse": {"size": "W11", "spacing": "12 in"}}
    products = [
        {"type": "steel_strip", "ribbed": seed % 3 > 0, "width": "50 mm", "thickness": "4 mm", **steel},
        {"type": "steel_grid", "width": "1.5 ft", **wires, **steel},
        {"type": "geogrid", **sheet},
        {"type": "geotextile", **sheet},
    ]
    depths = [round(2.5 * index + pick.uniform(0.8, 1.7), 2) for index in range(count)]
    wall = {
        "format": 1, "type": "mse", "height": f"{height} ft", "embedment": "3 ft", "design_life": "75 yr",
        "soils": {"reinforced": soil(32, 38) | {"uniformity_coefficient": 5}, "retained": soil(33, 36),
                  "foundation": soil(28, 36)},
        "traffic": {"pressure": "250 psf", "offset": f"{pick.choice([0, 4, length + 2])} ft"},
        "seismic": {
            "peak_ground_acceleration": round(pick.uniform(0.05, 0.15), 3), "spectral_acceleration_1s": 0.12,
            "site_class": pick.choice("BD"), "analysis_required": True,
        },
        "geotechnical": {"nominal_bearing_resistance": "20 ksf"},
        "facing": {"type": pick.choice(["precast_panel", "welded_wire"])},
        "products": {"only": products[seed % 4]},
        "reinforcement": {
            "length": f"{length} ft", "horizontal_spacing": "3 ft",
            "layers": [{"depth": f"{depth} ft", "product": "only"} for depth in depths],
        },
    }  # fmt: skip
    if seed % 3:
        wall["backslope"] = {"slope": f"{pick.uniform(8, 20):.1f} deg"}
    if seed % 3 == 2:
        wall["backslope"] = {"slope": "2H:1V", "height": f"{pick.uniform(2, 7):.1f} ft"}
    return wall


def static_body(wall):
    H, L, h, ka = wall.H, wall.L, wall.h, rankine(wall.retained.friction_angle, wall.notional)
    covered, body = max(L - wall.file.traffic.offset, 0), Body(L)
    body.weight("EV", wall.fill.unit_weight * H * L, L / 2)
    body.weight("EV", *wall.slope_weight(L)[:2])
    body.weight("LS", 0.25 * covered, L - covered / 2, only_bearing=True)
    body.thrust("EH", ka * wall.retained.unit_weight * h**2 / 2, h / 3, wall.notional)
    body.thrust("LS", ka * 0.25 * h, h / 2, wall.notional)
    return body


def shaken_body(wall, ruleset):
    """The body with its seismic forces, their combinations, and the coefficient for the active zone."""
    H, L, h, angle, phi, quake = wall.H, wall.L, wall.h, wall.notional, wall.retained.friction_angle, wall.file.seismic
    body, peak, rock = static_body(wall), quake.peak_ground_acceleration, 1.2 if quake.site_class == "B" else 1
    triangle = wall.retained.unit_weight * h**2 / 2
    h2 = H + min(0.5 * H * tan(wall.beta) / (1 - 0.5 * tan(wall.beta)), wall.crest)
    if ruleset == "aashto-5":
        k = (1.45 - peak) * peak
        increment = max(0.75 * k, wedge_search(phi, k, angle, angle) - rankine(phi, angle) if angle else 0)
        body.thrust("PAE", increment * wall.retained.unit_weight * h2**2 / 2, 0.6 * h2, angle)
        width, combinations = h2 / 2, [each | {"PAE": 0.5, "PIR": 1} for each in (GREATEST, LEAST)]
    elif ruleset == "aashto-8":
        k = peak * rock
        whole = wedge_search(phi, k, angle, angle) * triangle
        body.thrust("PAE", whole, h / 3, angle)
        body.thrust("other", max(whole / 2, rankine(phi, angle) * triangle), h / 3, angle)
        width, combinations = h2 / 2, [{"EV": 1, "PAE": 1, "PIR": 0.5}, {"EV": 1, "other": 1, "PIR": 1}]
    else:
        k = peak * rock * (1 + 0.01 * H * (0.5 * 0.12 / peak - 1) if H >= 20 else 1)
        delta = min(phi, wall.fill.friction_angle)
        kae = wedge_search(phi, peak, delta, angle)
        body.thrust("PAE", kae * triangle, h / 2, delta)
        body.thrust("LS", max(kae - rankine(phi, angle) * cos(angle), 0) * 0.25 * h, h / 2)
        width, combinations = L, [{"EV": each, "PAE": 1, "PIR": 0.5} for each in (1.35, 1)]
    slope, _, centroid = wall.slope_weight(width)
    body.thrust("PIR", k * wall.fill.unit_weight * H * width, H / 2)
    body.thrust("PIR", k * slope, centroid)
    return body, [each | {"LS": 0.5} for each in combinations], k


def external(wall, body, combinations, state, limit, phi_b):
    friction = tan(min(wall.fill.friction_angle, wall.base.friction_angle))
    sums, loaded = ([body.resultant(each, bearing) for each in combinations] for bearing in (False, True))
    return {
        f"sliding/{state}": min(V * friction / H for V, H, _ in sums),
        f"eccentricity/{state}": min(limit * wall.L / abs(wall.L / 2 - x) for _, _, x in sums),
        f"bearing/{state}": min(phi_b * 20 * min(2 * x, wall.L) / V for V, _, x in loaded),
    }


def internal(wall, ruleset, k):
    product, fhwa, gamma = wall.product(wall.layers[0]), ruleset == "fhwa-gec11", wall.fill.unit_weight
    surcharge = wall.retained.unit_weight * wall.rise(0.5 * wall.L)
    if fhwa:
        surcharge = max(gamma, wall.retained.unit_weight) * wall.rise(0.35 * wall.H)
    traffic = 0.25 * (wall.file.traffic.offset < wall.L)
    anchorages = [wall.L - wall.active_length(each.depth, product) for each in wall.layers]
    inertia, creep = (
        k * wall.active_weight(product)[0],
        product.reduction_factors.creep if product.reduction_factors else 1,
    )
    equally = fhwa or (ruleset == "aashto-8" and creep > 1)
    for number, (layer, (top, bottom), Le) in enumerate(zip(wall.layers, wall.bands, anchorages, strict=True), 1):

        def load(on_soil, on_traffic, depths=(top, bottom) if fhwa else (layer.depth,), band=bottom - top):
            stresses = [
                wall.stress_ratio(z, product) * (on_soil * (gamma * z + surcharge) + on_traffic * traffic)
                for z in depths
            ]
            return rankine(wall.fill.friction_angle) * sum(stresses) / len(stresses) * band

        cover = sum(wall.rise(x) * dx for x, dx in slices(wall.L - Le, wall.L)) / Le
        pullout = wall.grip(layer.depth, product, 3) * (gamma * layer.depth + wall.retained.unit_weight * cover) * Le
        strength, brief = (
            wall.strength(product, 3),
            inertia * (1 / len(anchorages) if equally else Le / sum(anchorages)),
        )
        on_soil, on_traffic = (1, 0.5) if ruleset == "aashto-8" else (1.35, 1.35)
        yield f"rupture/strength/layer-{number}", wall.tension_factor(product, False) * strength / load(1.35, 1.35)
        yield f"pullout/strength/layer-{number}", 0.9 * pullout / load(1.35, 1.35 * fhwa)
        shaken = load(on_soil, on_traffic) + brief / creep
        yield f"rupture/seismic/layer-{number}", wall.tension_factor(product, True) * strength / shaken
        yield f"pullout/seismic/layer-{number}", 1.2 * 0.8 * pullout / (load(on_soil, on_traffic * fhwa) + brief)


def ratios_of(written, ruleset, expected):
    checks = codecheck.check(wall_from_data(written, "random.yaml"), ruleset).checks
    return {identifier: checks[identifier].ratio for identifier in expected}


@pytest.mark.parametrize("ruleset", ["aashto-5", "aashto-8", "fhwa-gec11"])
@pytest.mark.parametrize("seed", range(12))
def test_simplified_method(seed, ruleset):
    written = random_wall(seed)
    wall, newer = Wall(written), ruleset == "aashto-8"
    strength = [each | {"LS": 1.75} for each in (GREATEST, LEAST)]
    shaken, combinations, k = shaken_body(wall, ruleset)
    expected = external(wall, static_body(wall), strength, "strength", 1 / 3 if newer else 1 / 4, 0.65)
    expected |= external(wall, shaken, combinations, "seismic", (1 / 3 + 0.4) / 2, 0.9 if newer else 1)
    expected |= dict(internal(wall, ruleset, k))
    assert ratios_of(written, ruleset, expected) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("seed", [0, 1, 4, 5, 8, 9])
def test_coherent_gravity_method(seed):
    written = random_wall(seed) | {"methods": {"internal_stability": "coherent_gravity"}}
    wall, expected = Wall(written), {}
    product, phi, L = wall.product(wall.layers[0]), wall.fill.friction_angle, wall.L
    ka, traffic = rankine(wall.retained.friction_angle, wall.notional), 0.25 * (wall.file.traffic.offset < L)
    raised = wall.active_length(0, product) / 0.3 - wall.H
    for number, (layer, (top, bottom)) in enumerate(zip(wall.layers, wall.bands, strict=True), 1):
        above, h = Body(L), layer.depth + wall.rise(L)
        above.weight("all", (wall.fill.unit_weight * layer.depth + traffic) * L, L / 2)
        above.weight("all", *wall.slope_weight(L)[:2])
        above.thrust("all", ka * wall.retained.unit_weight * h**2 / 2, h / 3, wall.notional)
        above.thrust("all", ka * 0.25 * h, h / 2, wall.notional)
        V, _, x = above.resultant({"all": 1})
        load = (
            1.35 * down_to_20_ft(layer.depth + raised, 1 - sin(phi), rankine(phi)) * V / min(2 * x, L) * (bottom - top)
        )
        expected[f"rupture/strength/layer-{number}"] = (
            wall.tension_factor(product, False) * wall.strength(product, 3) / load
        )
    assert ratios_of(written, "aashto-8", expected) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("seed", range(4))
def test_colorado_worksheet(seed):
    written = random_wall(seed) | {"backslope": {"slope": "2H:1V", "height": "3 ft"}}
    written["traffic"]["offset"] = "6 ft"
    written["soils"]["retained"]["unit_weight"] = written["soils"]["reinforced"]["unit_weight"]
    wall, expected, loads = Wall(written), {}, []
    product, phi, gamma, L = wall.product(wall.layers[0]), wall.fill.friction_angle, wall.fill.unit_weight, wall.L
    strength = wall.tension_factor(product, False) * wall.strength(product, 3)
    for number, (layer, (top, bottom)) in enumerate(zip(wall.layers, wall.bands, strict=True), 1):
        z = layer.depth
        k = rankine(phi, min(atan(0.5), atan(3 / (2 * z))))
        if product.type.startswith("steel"):
            k = down_to_20_ft(z, 1 - sin(phi), tan(pi / 4 - phi / 2) ** 2)
        loads.append(k * (1.35 * gamma * (z + 3) + 1.75 * 0.25) * (bottom - top))
        pullout = 0.9 * wall.grip(z, product, 3) * gamma * (z + 3) * (L - wall.active_length(z, product))
        if product.type == "geogrid":
            pullout *= 0.6 / 0.8  # the worksheet has one scale factor for all geosynthetics
        expected[f"rupture/strength/layer-{number}"] = strength / loads[-1]
        expected[f"pullout/strength/layer-{number}"] = pullout / loads[-1]
    expected["summed_strength/strength"] = strength * len(loads) / sum(loads)
    sheet, h, k = Body(L), wall.H + 3, rankine(wall.retained.friction_angle, wall.notional)
    sheet.weight("EV", gamma * h * L, L / 2)
    sheet.weight("LS", 0.25 * L, 0)
    sheet.thrust("EH", k * gamma * h**2 / 2, h / 3, wall.notional)
    sheet.thrust("LS", k * 0.25 * h, h / 2, wall.notional)
    V, _, x = sheet.resultant(GREATEST | {"LS": 1.75})
    expected["bearing/strength"] = 0.65 * 20 * 2 * x / V
    assert ratios_of(written, "cdot-b504", expected) == pytest.approx(expected, rel=1e-4)

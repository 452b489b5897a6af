"""The five problems of the verification matrix in PennDOT's MSE manual.

The manual prints no answers, so each ratio is held to a calculation written here from the manual's equations.
"""

from math import atan, pi, sqrt, tan

import pytest

from tests.mse.reference import GREATEST, LEAST, Body, Wall, bands, bearing_factors, rankine, slices, wedge_search
from tests.support.walls import checked, data

PROBLEMS = ("penndot-1-abutment", "penndot-2-strips", "penndot-3-blocks", "penndot-4-wire", "penndot-5-wrap")


class Problem(Wall):
    def __init__(self, written):
        super().__init__(written)
        file = self.file
        self.given = file.parameters
        fluid_angle = pi / 2 - 2 * atan(sqrt(0.035 / self.retained.unit_weight))
        self.ka = rankine(min(self.retained.friction_angle, fluid_angle), self.notional)
        self.am = (1.45 - file.seismic.peak_ground_acceleration) * file.seismic.peak_ground_acceleration
        self.heq = self.given["traffic_height.equivalent"] if file.traffic else 0
        self.paving = file.pavement.thickness * file.pavement.unit_weight if file.pavement else 0
        self.raised = file.abutment.fill_height if file.abutment else 0
        self.heel = file.abutment.offset + file.abutment.width if file.abutment else 0

    def permanent_weight_within(self, width):
        file = self.file
        weight = self.fill.unit_weight * self.raised * max(width - self.heel, 0)
        if file.barrier:
            weight += self.paving * max(width - file.pavement.offset, 0) + file.barrier.weight * (
                file.barrier.offset < width
            )
        return weight

    def body(self, state):
        file, H, L, h, soil = self.file, self.H, self.L, self.h, self.retained.unit_weight
        body = Body(L)
        body.weight("EV", self.fill.unit_weight * H * L, L / 2)
        body.weight("EV", *self.slope_weight(L)[:2])
        if state == "construction":
            stub, surcharge = file.abutment, 2 * self.fill.unit_weight
            body.thrust("EH", self.ka * soil * H**2 / 2, H / 3)
            body.weight("ES", 0.15 * stub.thickness * stub.width, stub.offset + stub.width / 2)
            body.weight("ES", surcharge * L, L / 2, only_bearing=True)
            body.thrust("ES", self.ka * surcharge * H, H / 2)
            return body
        body.thrust("EH", self.ka * soil * (h + self.raised) ** 2 / 2, (h + self.raised) / 3, self.notional)
        if file.abutment:
            body.weight("EV", self.fill.unit_weight * self.raised * (L - self.heel), (L + self.heel) / 2)
            body.thrust("ES", file.abutment.horizontal_load, H + self.raised)
        if file.barrier:
            edge, barrier = file.traffic.offset, file.barrier
            for load, pressure in (("LS", soil * self.heq), ("DW", self.paving)):
                body.weight(load, pressure * (L - edge), (L + edge) / 2, only_bearing=load == "LS")
                body.thrust(load, self.ka * pressure * h, h / 2, self.notional)
            body.weight("DC", barrier.weight * (state != "collision"), barrier.offset + barrier.width / 2)
            reach = (barrier.offset + barrier.width) * tan(pi / 4 + self.retained.friction_angle / 2)
            body.thrust("CT", self.given["mse_collision.rupture_load"], h - reach / 3)
        h2 = H + self.raised + min(0.5 * H * tan(self.beta) / (1 - 0.5 * tan(self.beta)), self.crest)
        phi, increment = self.retained.friction_angle, 0.75 * self.am
        if self.beta:
            increment = max(
                increment, wedge_search(phi, self.am, self.notional, self.notional) - rankine(phi, self.notional)
            )
        body.thrust("EQ", 0.5 * increment * max(soil, self.fill.unit_weight) * h2**2 / 2, 0.6 * h2, self.notional)
        body.thrust("EQ", 0.5 * self.am * self.fill.unit_weight * h2 * H, H / 2)
        slope, _, centroid = self.slope_weight(h2 / 2)
        body.thrust("EQ", self.am * slope, centroid)
        body.thrust("EQ", self.am * self.permanent_weight_within(h2 / 2), H + self.raised + self.rise(h2 / 2))
        return body

    def nominal_bearing(self, width, vertical, horizontal):
        file, base = self.file, self.base
        if rock := file.geotechnical.rock:
            return rock.compressive_strength * rock.bearing_coefficient
        weight, cohesion = base.unit_weight, base.cohesion or 0
        if file.water_table:
            buoyant = base.saturated_unit_weight - 0.0624
            weight = buoyant + min((file.water_table.depth - self.H) / width, 1) * (weight - buoyant)
        nc, nq, ngamma = bearing_factors(base.friction_angle)
        upright = 1 - horizontal / (vertical + width * cohesion / tan(base.friction_angle))
        ic = upright**2 - (1 - upright**2) / (nq - 1)
        return (
            cohesion * nc * ic + 0.5 * weight * width * ngamma * upright**3 + weight * file.embedment * nq * upright**2
        )

    def external(self, state):
        file, L, facing = self.file, self.L, self.file.facing
        variable = {
            "strength": [{"LS": 1.75}, {}],
            "construction": [{}],
            "seismic": [{"EQ": 1}],
            "collision": [{"LS": 0.5, "CT": 1, "DW": 0}],
        }[state]
        extreme, thickness = state in ("seismic", "collision"), facing.thickness or 0
        face = (facing.weight or thickness * (facing.unit_weight or 0.15)) * self.H
        sheet = self.product(self.layers[-1]).type == "geotextile"
        in_fill = tan(min(self.fill.friction_angle, 2 / 3 * self.base.friction_angle if sheet else pi / 2))
        cohesion, rock = self.base.cohesion or 0, bool(file.geotechnical.rock)
        adhesion = min(2 * (0.21 * cohesion / 2 + 0.27), cohesion, 2)
        phi_b = (
            1 if extreme else self.given["resistance_factor.rock_bearing" if rock else "resistance_factor.mse_bearing"]
        )
        limit = 3 * L / 8 if rock else L / 4
        body = self.body(state)
        for factors in (permanent | each for permanent in (GREATEST, LEAST) for each in variable):
            V, H, x = body.resultant(factors)
            with_face = V + factors["DC"] * face
            friction = min(with_face * tan(self.base.friction_angle) + adhesion * min(2 * x, L), with_face * in_fill)
            yield f"sliding/{state}", (1 if extreme else self.given["resistance_factor.sliding"]) * friction / H
            yield f"eccentricity/{state}", limit / abs(L / 2 - x)
            V, H, x = body.resultant(factors, bearing=True)
            with_face = V + factors["DC"] * face
            width = min(2 * (V * (x + thickness) + factors["DC"] * face * thickness / 2) / with_face, L + thickness)
            V, H, _ = body.resultant({load: float(factor != 0) for load, factor in factors.items()}, bearing=True)
            yield f"bearing/{state}", phi_b * self.nominal_bearing(width, V + face, H) / (with_face / width)

    def stresses(self, z, La, state):
        """Vertical stress of the permanent loads for the load in a layer, and for its pullout resistance."""
        file, gamma, L = self.file, self.fill.unit_weight, self.L
        surcharge = min(0.5 * L * tan(self.beta), self.crest)
        load = gamma * z + self.retained.unit_weight * surcharge
        hold = gamma * (z + self.rise(La)) if self.rise(La) >= surcharge else load
        strip = state != "collision" and file.barrier and (file.barrier.offset, file.barrier.width, file.barrier.weight)
        blanket, start = (self.paving, file.pavement.offset) if file.pavement else (gamma * self.raised, self.heel)
        if state == "construction":
            stub = file.abutment
            load, hold, blanket = load + 2 * gamma, hold + 2 * gamma, 0
            strip = (stub.offset, stub.width, 0.15 * stub.thickness * stub.width)
        load, hold = load + blanket, hold + blanket * (L - max(start, La)) / (L - La)
        if strip:
            near, far = max(strip[0] - z / 2, 0), strip[0] + strip[1] + z / 2
            load += strip[2] / (far - near)
            hold += strip[2] / (far - near) * max(min(far, L) - max(near, La), 0) / (L - La)
        return load, hold

    def internal(self, state):
        file, spacing = self.file, self.file.reinforcement.horizontal_spacing
        ka, traffic = rankine(self.fill.friction_angle, self.notional), self.fill.unit_weight * self.heq
        anchorages = [self.L - self.active_length(each.depth, self.product(each)) for each in self.layers]
        active, width = self.active_weight(self.product(self.layers[0]))
        inertia = self.am * (active + self.permanent_weight_within(width))
        extreme, phi_pullout = state in ("seismic", "collision"), {"seismic": 1.2 * 0.8, "collision": 1}.get(state, 0.9)
        for number, (layer, (top, bottom), Le) in enumerate(zip(self.layers, self.bands, anchorages, strict=True), 1):
            z, product, where = layer.depth, self.product(layer), f"{state}/layer-{number}"
            load, hold = self.stresses(z, self.L - Le, state)
            per_stress = ka * self.stress_ratio(z, product) * (bottom - top)
            static, for_pullout = 1.35 * per_stress * (load + traffic), 1.35 * per_stress * load
            brief = brief_pullout = inertia * Le / sum(anchorages) if state == "seismic" else 0
            grip = self.grip(z, product, spacing)
            pullout = grip * hold * Le
            if state == "collision":
                reach = (file.barrier.offset + file.barrier.width) * tan(pi / 4 + self.fill.friction_angle / 2)
                share = sum(2 / reach * max(1 - depth / reach, 0) * dz for depth, dz in slices(top, bottom))
                if share == 0:
                    continue
                brief = share * self.given["mse_collision.rupture_load"]
                brief_pullout = share * self.given["mse_collision.pullout_load"]
                pullout += grip * self.fill.unit_weight * z * (self.L - Le)
            yield f"pullout/{where}", phi_pullout * pullout / (for_pullout + brief_pullout)
            phi = self.tension_factor(product, extreme)
            if reduction := product.reduction_factors:
                needed = (static * reduction.creep + brief) * reduction.installation * reduction.durability / phi
                yield f"rupture/{where}", product.ultimate_strength / needed
                angle = self.fill.friction_angle
                friction = 0.7 * tan(2 / 3 * angle) if state == "seismic" else 2 / 3 * tan(angle)
                overlap = phi_pullout * friction * 0.6 * hold * 2 * file.facing.overlap
                yield f"overlap/{where}", overlap / (static + brief)
                continue
            yield f"rupture/{where}", phi * self.strength(product, spacing) / (static + brief)
            rated = (extreme and file.facing.extreme_connection_resistance) or file.facing.connection_resistance
            yield f"connection/{where}", rated / (static + brief)
            if state == "strength" and product.width < spacing:
                count = product.longitudinal.count if product.longitudinal else file.facing.width / spacing
                gripping = count - 1 if product.longitudinal else count
                left = phi * self.strength(product, spacing) * (count - 1) / count
                yield f"redundancy_rupture/{where}", left / (1.1 * static / 1.35)
                yield (
                    f"redundancy_pullout/{where}",
                    0.9 * pullout * (gripping - 1) / gripping / (1.1 * for_pullout / 1.35),
                )

    def behind_abutment(self):
        stub, gamma = self.file.abutment, self.fill.unit_weight
        layout, height = stub.reinforcement, stub.fill_height
        depths = [each.depth for each in layout.layers]
        anchorages = [layout.length - min(0.3 * height, 0.6 * (height - z)) for z in depths]
        for number, (z, (top, bottom), Le) in enumerate(zip(depths, bands(depths, height), anchorages, strict=True), 1):
            product = self.product(layout.layers[number - 1])
            stress = rankine(self.fill.friction_angle) * self.stress_ratio(z, product) * gamma * z
            static = 1.35 * (stress + stub.horizontal_load / height) * (bottom - top)
            shaken = static + self.am * gamma * 0.225 * height**2 * Le / sum(anchorages)
            strength = self.strength(product, layout.horizontal_spacing)
            pullout = self.grip(z, product, layout.horizontal_spacing) * gamma * z * Le
            yield f"abutment_rupture/strength/layer-{number}", 0.65 * strength / static
            yield f"abutment_pullout/strength/layer-{number}", 0.9 * pullout / static
            yield f"abutment_rupture/seismic/layer-{number}", 0.85 * strength / shaken
            yield f"abutment_pullout/seismic/layer-{number}", 1.2 * 0.8 * pullout / shaken

    def ratios(self):
        states = [
            "strength",
            "seismic",
            *["collision"] * bool(self.file.barrier),
            *["construction"] * bool(self.raised),
        ]
        found = [each for state in states for each in (*self.external(state), *self.internal(state))]
        least = {}
        for identifier, ratio in (*found, *(self.behind_abutment() if self.raised else ())):
            least[identifier] = min(ratio, least.get(identifier, ratio))
        return least


@pytest.mark.parametrize("name", PROBLEMS)
def test_problem_agrees_with_the_separate_calculation(name):
    expected, checks = Problem(data(name)).ratios(), checked(name, "penndot-dm4-2012").checks
    assert len(expected) > 50
    assert {identifier: checks[identifier].ratio for identifier in expected} == pytest.approx(expected, rel=1e-4)


def test_the_earth_pressure_is_no_less_than_35_pcf():
    result = checked("penndot-5-wrap", "penndot-dm4-2012")
    assert result.quantities["active_thrust"].value == pytest.approx(0.5 * 0.035 * (4.5 / 0.3048) ** 2)


def test_groundwater_under_dense_soil_takes_the_second_equation():
    changes = {"soils.foundation.friction_angle": "38 deg", "water_table.depth": "35 ft"}
    result = checked("penndot-2-strips", "penndot-dm4-2012", changes)
    reach = 0.5 * result.by_id["effective_width/strength@Ia"].value.value * tan(pi / 4 + 19 * pi / 180)
    expected = (2 * reach - 5) * 5 * 0.125 / reach**2 + (0.125 - 0.0624) * (reach - 5) ** 2 / reach**2
    assert result.by_id["bearing_unit_weights/strength@Ia"].value.under.value == pytest.approx(expected)

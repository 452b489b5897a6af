"""An MSE wall worked in plain floats, in kip and ft, from the sources' own equations.

It shares no code with the clauses. Soil profiles are summed in thin slices where the clauses use closed forms.
"""

import math
import re
from math import atan, cos, pi, sin, sqrt, tan

M, KN = 1 / 0.3048, 1 / 4.4482216152605
UNITS = {
    "ft": 1, "in": 1 / 12, "mil": 1 / 12000, "m": M, "mm": M / 1e3, "um": M / 1e6, "deg": pi / 180, "yr": 1,
    "pcf": 1e-3, "kN/m3": KN / M**3, "psf": 1e-3, "ksf": 1, "tsf": 2, "ksi": 144, "kPa": KN / M**2,
    "MPa": 1e3 * KN / M**2, "kip/ft": 1, "lb/ft": 1e-3, "kN/m": KN / M,
}  # fmt: skip


class Block(dict):
    __getattr__ = dict.get


def numbers(written):
    """A wall file's data with every measure as a float, and every wire as its diameter."""
    if isinstance(written, dict):
        return Block({key: numbers(value) for key, value in written.items()})
    if isinstance(written, list):
        return [numbers(each) for each in written]
    text = str(written)
    if match := re.fullmatch(r"([\d.]+)(?: (\S+))?", text):
        return float(match[1]) * UNITS[match[2]] if match[2] else float(text)
    if match := re.fullmatch(r"([\d.]+)H:1V", text):
        return atan(1 / float(match[1]))
    if match := re.fullmatch(r"(M?)W(\d+)", text):
        return sqrt(4 / pi * float(match[2]) * ((M / 1e3) ** 2 if match[1] else 1 / 14400))
    return {"true": True, "false": False}.get(text.lower(), written)


def rankine(phi, beta=0):
    root = sqrt(cos(beta) ** 2 - cos(phi) ** 2)
    return cos(beta) * (cos(beta) - root) / (cos(beta) + root)


def wedge_search(phi, kh, delta, beta):
    """The Mononobe-Okabe coefficient as the greatest thrust of a plane wedge."""

    def thrust(angle):
        return (tan(angle - phi) + kh) / ((tan(angle) - tan(beta)) * (cos(delta) + sin(delta) * tan(angle - phi)))

    low, high = beta + 1e-6, pi / 2 - 1e-6
    for _ in range(80):
        first, second = low + (high - low) / 3, high - (high - low) / 3
        low, high = (first, high) if thrust(first) < thrust(second) else (low, second)
    return thrust(low)


def slices(start, end, count=400):
    return [(start + (end - start) * (index + 0.5) / count, (end - start) / count) for index in range(count)]


def down_to_20_ft(depth, top, deep):
    return top + (deep - top) * min(depth / 20, 1)


def bands(depths, height):
    edges = [0, *((upper + lower) / 2 for upper, lower in zip(depths, depths[1:], strict=False)), height]  # noqa: RUF007
    return list(zip(edges, edges[1:], strict=False))  # noqa: RUF007


class Wall:
    def __init__(self, data):
        self.file = wall = numbers(data)
        self.H, self.L = wall.height, wall.reinforcement.length
        self.fill, self.retained, self.base = wall.soils.reinforced, wall.soils.retained, wall.soils.foundation
        self.beta = wall.backslope.slope if wall.backslope else 0
        self.crest = (wall.backslope and wall.backslope.height) or math.inf
        self.notional = atan(self.rise(2 * self.H) / (2 * self.H))
        self.h = self.H + self.rise(self.L)
        self.layers = wall.reinforcement.layers
        self.bands = bands([each.depth for each in self.layers], self.H)

    def rise(self, x):
        return min(x * tan(self.beta), self.crest)

    def slope_weight(self, width):
        """Weight of the slope within a width of the facing, and its centroid from the toe."""
        parts = [(self.retained.unit_weight * self.rise(x) * dx, x) for x, dx in slices(0, width)]
        weight = sum(each for each, _ in parts)
        if weight == 0:
            return 0, 0, 0
        return (
            weight,
            sum(w * x for w, x in parts) / weight,
            self.H + sum(w * self.rise(x) / 2 for w, x in parts) / weight,
        )

    def product(self, layer):
        return self.file.products[layer.product]

    def active_length(self, depth, product):
        if product.type.startswith("geo"):
            return (self.H - depth) * tan(pi / 4 - self.fill.friction_angle / 2)
        raised = min(0.3 * self.H * tan(self.beta) / (1 - 0.3 * tan(self.beta)), self.crest)
        raised += self.file.abutment.fill_height if self.file.abutment else 0
        return min(0.3 * (self.H + raised), 0.6 * (self.H - depth))

    def active_weight(self, product):
        """Of the fill and the slope in the active zone, and that zone's width at the surface."""
        weight = sum(self.fill.unit_weight * self.active_length(z, product) * dz for z, dz in slices(0, self.H))
        width = self.active_length(0, product)
        if not product.type.startswith("geo"):
            return weight + self.slope_weight(width)[0], width
        above = (
            max(self.rise(x) - max(x * self.H / width - self.H, 0), 0) * dx for x, dx in slices(0, 2 * width, 1600)
        )
        return weight + self.retained.unit_weight * sum(above), width

    def stress_ratio(self, depth, product):
        top = {"steel_grid": 2.5, "steel_strip": 1.7}.get(product.type)
        return down_to_20_ft(depth, top, 1.2) if top else 1

    def grip(self, depth, product, spacing):
        """F* α C R_c."""
        friction = tan(self.fill.friction_angle)
        if product.type == "steel_grid":
            factor = down_to_20_ft(depth, 20, 10) * product.transverse.size / product.transverse.spacing
        elif product.type == "steel_strip":
            top = min(2, 1.2 + math.log10(self.fill.uniformity_coefficient))
            factor = down_to_20_ft(depth, top, friction) if product.ribbed else 0.4
        else:
            return 0.67 * friction * (0.8 if product.type == "geogrid" else 0.6) * 2 * product.coverage_ratio
        return factor * 2 * product.width / spacing

    def strength(self, product, spacing):
        """Nominal and long term, per foot of wall."""
        if product.type.startswith("geo"):
            return product.ultimate_strength / math.prod(product.reduction_factors.values()) * product.coverage_ratio
        zinc_life = 2 + (product.zinc_thickness * 12000 - 2 * 0.58) / 0.16
        loss = 2 * 0.47 / 12000 * (self.file.design_life - zinc_life)
        if product.type == "steel_strip":
            return product.width * (product.thickness - loss) * product.yield_strength / spacing
        wires = product.longitudinal
        return wires.count * pi / 4 * (wires.size - loss) ** 2 * product.yield_strength / spacing

    def tension_factor(self, product, extreme):
        if product.type.startswith("geo"):
            return 1.2 if extreme else 0.9
        if product.type == "steel_grid" and self.file.facing.type in ("precast_panel", "modular_block"):
            return 0.85 if extreme else 0.65
        return 1.0 if extreme else 0.75


class Body:
    """Forces on the reinforced zone: (load, downward, arm, outward, height, only for bearing)."""

    def __init__(self, width):
        self.width, self.forces = width, []

    def weight(self, load, size, arm, only_bearing=False):
        self.forces.append((load, size, arm, 0, 0, only_bearing))

    def thrust(self, load, size, height, angle=0):
        self.forces.append((load, size * sin(angle), self.width, size * cos(angle), height, False))

    def resultant(self, factors, bearing=False):
        """V, H and the distance of V from the toe. A pair of factors is for the vertical and the horizontal part."""
        down = out = moment = 0
        for load, vertical, arm, horizontal, height, only_bearing in self.forces:
            factor = factors.get(load, 0) * (bearing or not only_bearing) or 0
            on_vertical, on_horizontal = factor if isinstance(factor, tuple) else (factor, factor)
            down += on_vertical * vertical
            out += on_horizontal * horizontal
            moment += on_vertical * vertical * arm - on_horizontal * horizontal * height
        return down, out, moment / down


def bearing_factors(phi):
    nq = math.exp(pi * tan(phi)) * tan(pi / 4 + phi / 2) ** 2
    return (nq - 1) / tan(phi), nq, 2 * (nq + 1) * tan(phi)


GREATEST = {"DC": 1.25, "EV": 1.35, "EH": 1.5, "ES": 1.5, "DW": 1.5}
LEAST = {"DC": 0.9, "EV": 1.0, "EH": 1.5, "ES": (0.75, 1.5), "DW": (0.75, 1.5)}

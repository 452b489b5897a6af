"""Article 5.7.3.4 and Appendix B5: the factor β on the concrete's shear strength, and the angle θ of its cracks."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace

from codecheck.mechanics.search import root
from codecheck.plugin import (
    DEG,
    EXTREME,
    IN,
    IN2_PER_FT,
    KIP_FT_PER_FT,
    NUMBER,
    ULTIMATE,
    Parameters,
    Table,
    Value,
    at_least,
    falls_short,
    greatest,
    least,
    note,
    quantity,
    solved,
    step,
    tan,
)
from codecheck.walls.reinforced_concrete import Concrete, ConcreteMethods
from codecheck_plugins.aashto.reinforced_concrete.formulas import root_strength
from codecheck_plugins.aashto.reinforced_concrete.member import Materials, Section


@dataclass(frozen=True)
class ShearFactors:
    beta: Value
    theta: Value


def minimum_stirrup_ratio(materials: Materials, shear: Parameters) -> Value:
    """As a ratio, like `Section.stirrups`."""
    return shear.coefficient * root_strength(materials.strength) / materials.yield_strength


@dataclass(frozen=True)
class ShearMethod:
    name: str
    resistance_factor: Value
    aggregate: Value
    steel_modulus: Value
    shear: Parameters

    def has_minimum_stirrups(self, section: Section) -> bool:
        legs = section.stirrups
        return legs is not None and at_least(legs, minimum_stirrup_ratio(section.materials, self.shear).value)

    def allows_simplified(self, section: Section, depth: Value) -> bool:
        """Article 5.7.3.4.1: a section with minimum stirrups, a thin one, or a short toe or heel."""
        if self.has_minimum_stirrups(section) or falls_short(section.thickness, self.shear.simplified_thickness):
            return True
        span = section.footing_span
        return span is not None and falls_short(span, self.shear.simplified_footing_span * depth)

    def factors(
        self, section: Section, depth: Value, force: Value, moment: Value, developed: Value | None = None
    ) -> ShearFactors:
        """Bars that are only partly developed at the section count for their `developed` fraction."""
        shear, stirruped = self.shear, self.has_minimum_stirrups(section)
        if self.name == "simplified":
            if self.allows_simplified(section, depth):
                return ShearFactors(shear.simplified_beta, shear.simplified_theta)
            note("The section does not qualify for the simplified procedure, so the general procedure is used.")
        if developed:
            section = replace(section, steel=step("A_sd", developed * section.steel, IN2_PER_FT, "developed area"))
        chord = step("M_v", greatest(abs(moment), force * depth), KIP_FT_PER_FT, "moment with the shear") / depth
        if self.name == "appendix_b5":
            return self._tabulated(section, depth, force, chord, stirruped)
        strain = step("ε_s", least((chord + force) / (self.steel_modulus * section.steel), shear.greatest_strain))
        beta = shear.beta / (1 + shear.beta_strain * strain)
        if not stirruped:
            spacing = step("s_xe", greatest(self._crack_spacing(depth), shear.least_crack_spacing), IN)
            beta *= shear.size_numerator / (shear.size_offset + spacing)
        return ShearFactors(step("β", beta), step("θ", shear.theta + shear.theta_strain * strain, DEG))

    def _crack_spacing(self, depth: Value) -> Value:
        shear = self.shear
        return least(depth * shear.aggregate_numerator / (self.aggregate + shear.aggregate_offset), shear.crack_spacing)

    def _tabulated(self, section: Section, depth: Value, force: Value, chord: Value, stirruped: bool) -> ShearFactors:
        stiffness = self.steel_modulus * section.steel
        if stirruped:
            stress = force / (self.resistance_factor * depth * section.materials.strength)
            table, heading, stiffness = "with_stirrups", step("v_u", stress, NUMBER, "over f′c"), 2 * stiffness
        else:
            table, heading = "without_stirrups", step("s_xe", self._crack_spacing(depth), IN)
        strains, angles = _row(self.shear.table(f"theta_{table}"), heading.value)
        _, betas = _row(self.shear.table(f"beta_{table}"), heading.value)

        def misfit(degrees: float) -> float:
            strain = (chord.value + 0.5 * force.value / math.tan(math.radians(degrees))) / stiffness.value
            return _interpolated(strains, angles, 1000 * strain) - degrees

        angle = math.radians(root(misfit, min(angles) - 1, max(angles) + 1, 1e-9))
        theta = solved("θ", angle, DEG, "from the table, repeated until it agrees with ε_x", heading)
        strain = step("ε_x", (chord + 0.5 * force / tan(theta)) / stiffness)
        if 1000 * strain.value > strains[-1]:
            note("The strain is taken at the table's last column.")
        beta = solved(
            "β", _interpolated(strains, betas, 1000 * strain.value), NUMBER, "from the table", heading, strain
        )
        return ShearFactors(beta, theta)


def _interpolated(headings: Sequence[float], values: Sequence[float], x: float) -> float:
    """Linear between headings, and level beyond the first and last."""
    index = min(max(bisect_left(headings, x), 1), len(headings) - 1)
    share = min(max((x - headings[index - 1]) / (headings[index] - headings[index - 1]), 0), 1)
    return values[index - 1] + share * (values[index] - values[index - 1])


def _row(table: Table, heading: float) -> tuple[list[float], list[float]]:
    """The column headings, which are the table's first row, and the row interpolated at a heading."""
    top, *rows = table.rows
    headings = [row[0].value for row in rows]
    place = _interpolated(headings, range(len(rows)), heading)
    index = min(int(place), len(rows) - 2)
    cells = zip(rows[index][1:], rows[index + 1][1:], strict=True)
    return [cell.value for cell in top[1:]], [a.value + (place - index) * (b.value - a.value) for a, b in cells]


@quantity("5.5.4.2", "Resistance factor for shear", "φ_v", limit_states=ULTIMATE)
def concrete_shear_factor(concrete_shear: Parameters, resistance_factor: Parameters, limit_state: str) -> Value:
    return resistance_factor.extreme if limit_state in EXTREME else concrete_shear.factor


@quantity("5.7.3.4", "Procedure for determining shear resistance", limit_states=ULTIMATE)
def shear_method(
    methods: ConcreteMethods,
    concrete: Concrete,
    concrete_shear_factor: Value,
    concrete_shear: Parameters,
    concrete_flexure: Parameters,
) -> ShearMethod:
    modulus = concrete_flexure.steel_modulus
    return ShearMethod(methods.concrete_shear, concrete_shear_factor, concrete.aggregate_size, modulus, concrete_shear)

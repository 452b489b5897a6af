"""Stem, toe, heel and key as four cantilevers, so that each clause of Section 5 is written once."""

from collections.abc import Callable
from dataclasses import dataclass
from inspect import signature

from codecheck.plugin import (
    IN,
    IN2_PER_FT,
    KSI,
    PCF,
    Bars,
    NotCovered,
    Rule,
    Value,
    bar_area,
    constant,
    exceeds,
    note,
    quantity,
    required,
    step,
)
from codecheck.walls.concrete_cantilever.materials import Concrete, MainBars, Steel
from codecheck.walls.concrete_cantilever.spans import Loading

LONG_MEMBERS = ("stem", "toe", "heel")
MEMBERS = (*LONG_MEMBERS, "key")
# Arguments by these names are read from the member's own rule: `section` from `stem_section`.
_OWN = {
    "member", "level", "section", "loading", "block", "nominal_moment", "flexure_factor", "flexural_resistance",
    "moment", "cracking_moment", "steel_stress", "shear_depth", "shear_section", "shear_force", "shear_factors",
    "shear_resistance", "stirrups", "bond", "steel_used", "distribution_bars", "temperature_area",
    "resistances", "theoretical_cutoff", "joint_steel", "joint_resistance", "far_bars", "reverse_moment",
    "cutoff",
}  # fmt: skip
# The range of materials that these clauses are written for. Beyond it the code has factors that they lack.
_LIGHTEST, _STRONGEST_CONCRETE, _STRONGEST_BARS = constant(135, PCF), constant(10, KSI), constant(75, KSI)


def for_members(*members: str) -> Callable[[Rule], tuple[Rule, ...]]:
    """The rule once for each of these members, which it meets as a whole."""
    return lambda rule: tuple(_variant(rule, member, "") for member in members)


for_each_member = for_members(*MEMBERS)


def for_each_section(rule: Rule) -> tuple[Rule, ...]:
    """The rule at the fixed end of each member, and also where its bars stop."""
    return tuple(_variant(rule, member, f"{member}_level" if member in LONG_MEMBERS else "") for member in MEMBERS)


def _variant(rule: Rule, member: str, per: str) -> Rule:
    inputs = {name: f"{member}_{name}" for name in signature(rule.function).parameters if name in _OWN}
    return rule.variant(f"{member}_{rule.name}", f"{member.title()}: {rule.title}", inputs, per=per)


def in_working(case: Loading, loading: Loading) -> Loading:
    """One case of a loading, with its loads written out unless the loading's own working shows them."""
    if case is loading:
        return case
    note("Another load arrangement governs at this section.")
    return case.named()


@dataclass(frozen=True)
class Materials:
    strength: Value
    yield_strength: Value


@dataclass(frozen=True)
class Section:
    """A strip of wall. `stirrups` is the area of their legs over the area in plan that each serves.

    `footing_span` is the distance from the stem to the end of a toe or heel, where the shear is zero.
    """

    materials: Materials
    thickness: Value
    depth: Value
    steel: Value
    spacing: Value
    stirrups: Value | None
    footing_span: Value | None = None


@dataclass(frozen=True)
class Member:
    """`anchorage` is the length of concrete behind the fixed end, where the bars are `hooked_in` or run straight on."""

    materials: Materials
    length: Value
    thickness: Value
    bars: MainBars
    stirrups: Bars | None
    anchorage: Value
    hooked_in: bool
    top_cast: bool = False
    tip_thickness: Value | None = None
    stop: Value | None = None
    is_footing: bool = False

    def section(self, at: Value | None = None, halved: bool = False) -> Section:
        bars, thickness, spacing = self.bars, self.thickness, self.bars.spacing
        if at and self.tip_thickness:
            thickness = step("h", thickness - (thickness - self.tip_thickness) * at / self.length, IN)
        if halved or (at and self.stop and at >= self.stop):
            spacing = step("s_c", 2 * spacing, IN, "of the continuing bars")
        depth = step("d_e", thickness - bars.cover - bars.size / 2, IN)
        legs = step("ρ_v", bar_area(self.stirrups.size) / self.stirrups.spacing**2) if self.stirrups else None
        steel = step("A_s", bar_area(bars.size) / spacing, IN2_PER_FT)
        return Section(self.materials, thickness, depth, steel, spacing, legs, self.length if self.is_footing else None)


@quantity("5.4", "Strengths of the concrete and the reinforcement")
def materials(concrete: Concrete, steel: Steel) -> Materials:
    strength, yield_strength = required(concrete.strength), required(steel.yield_strength)
    if concrete.unit_weight < _LIGHTEST:
        raise NotCovered("Concrete lighter than 135 pcf is not covered.")
    if exceeds(strength, _STRONGEST_CONCRETE):
        raise NotCovered("Concrete stronger than 10 ksi is not covered.")
    if exceeds(yield_strength, _STRONGEST_BARS):
        raise NotCovered("Bars stronger than 75 ksi are not covered.")
    return Materials(strength, yield_strength)


@for_each_section
@quantity("11.6.4", "section")
def section(member: Member, level: Value | None = None) -> Section:
    return member.section(level)

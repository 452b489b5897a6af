"""Stem, toe, heel and key as four cantilevers, so that each clause of Section 5 is written once."""

from collections.abc import Callable
from contextvars import Context
from dataclasses import dataclass
from inspect import signature
from typing import TypeVar

from codecheck.engine.rule import Rule
from codecheck.model.bars import Bars
from codecheck.model.sizes import bar_area
from codecheck.plugin import (
    IN,
    IN2_PER_FT,
    KSI,
    PCF,
    Check,
    Manual,
    NotApplicable,
    NotCovered,
    Value,
    check,
    constant,
    locations,
    quantity,
    required,
    step,
)
from codecheck.walls.concrete_cantilever.materials import Concrete, MainBars, Steel
from codecheck.walls.concrete_cantilever.parts import ROUNDING, Footing, Key, Stem

MEMBERS = ("stem", "toe", "heel", "key")
STRUCTURAL = ("structural",)
# Arguments by these names are read from the member's own rule: `section` from `stem_section`.
_OWN = {
    "member", "level", "section", "loading", "block", "nominal_moment", "flexure_factor", "flexural_resistance",
    "moment", "cracking_moment", "steel_stress", "shear_depth", "shear_section", "shear_force", "shear_factors",
    "shear_resistance", "stirrups", "bond", "steel_used", "distribution_bars", "temperature_area",
}  # fmt: skip
# The range of materials that these clauses are written for. Beyond it the code has factors that they lack.
_LIGHTEST, _STRONGEST_CONCRETE, _STRONGEST_BARS = constant(135, PCF), constant(10, KSI), constant(75, KSI)
_Result = TypeVar("_Result")


def for_each_member(rule: Rule) -> tuple[Rule, ...]:
    """The rule once for each member, which it meets as a whole."""
    return tuple(_variant(rule, member, "") for member in MEMBERS)


def for_each_section(rule: Rule) -> tuple[Rule, ...]:
    """The rule at the fixed end of each member, and also where the stem's bars stop."""
    return tuple(_variant(rule, member, "stem_level" if member == "stem" else "") for member in MEMBERS)


def _variant(rule: Rule, member: str, per: str) -> Rule:
    inputs = {name: f"{member}_{name}" for name in signature(rule.function).parameters if name in _OWN}
    return rule.variant(f"{member}_{rule.name}", f"{member.title()}: {rule.title}", inputs, per=per)


def off_the_record(function: Callable[[], _Result]) -> _Result:
    """Runs traced formulas for a search or a drawing, without adding their steps to the working."""
    return Context().run(function)


@dataclass(frozen=True)
class Materials:
    strength: Value
    yield_strength: Value


@dataclass(frozen=True)
class Section:
    """A strip of wall. `stirrups` is the area of their legs over the area in plan that each serves."""

    materials: Materials
    thickness: Value
    depth: Value
    steel: Value
    spacing: Value
    stirrups: Value | None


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

    def section(self, at: Value | None = None, halved: bool = False) -> Section:
        bars, thickness, spacing = self.bars, self.thickness, self.bars.spacing
        if at and self.tip_thickness:
            thickness = step("h", thickness - (thickness - self.tip_thickness) * at / self.length, IN)
        if halved or (at and self.stop and at >= self.stop):
            spacing = step("s_c", 2 * spacing, IN, "of the bars that go on")
        depth = step("d_e", thickness - bars.cover - bars.size / 2, IN)
        legs = step("ρ_v", bar_area(self.stirrups.size) / self.stirrups.spacing**2) if self.stirrups else None
        steel = step("A_s", bar_area(bars.size) / spacing, IN2_PER_FT)
        return Section(self.materials, thickness, depth, steel, spacing, legs)


@quantity("Section 5", "Strengths of the concrete and the bars")
def materials(concrete: Concrete, steel: Steel) -> Materials:
    strength, yield_strength = required(concrete.strength), required(steel.yield_strength)
    if concrete.unit_weight < _LIGHTEST:
        raise NotCovered("Concrete lighter than 135 pcf is not covered.")
    if strength.value > _STRONGEST_CONCRETE.value * (1 + ROUNDING):
        raise NotCovered("Concrete stronger than 10 ksi is not covered.")
    if yield_strength.value > _STRONGEST_BARS.value * (1 + ROUNDING):
        raise NotCovered("Bars stronger than 75 ksi are not covered.")
    return Materials(strength, yield_strength)


@locations("The base of the stem, and where its bars stop")
def stem_level(stem: Stem) -> dict[str, Value | None]:
    stop = stem.bars and stem.bars.alternate_bars_stop_at
    return {"": None, "cutoff": stop} if stop else {"": None}


@quantity("Section 5", "The stem as a member")
def stem_member(stem: Stem, footing: Footing, materials: Materials) -> Member:
    bars = required(stem.bars)
    room = footing.thickness - (footing.toe_bars or bars).cover
    return Member(
        materials, stem.height, stem.base_thickness, bars, stem.stirrups, room, hooked_in=True,
        tip_thickness=stem.top_thickness, stop=bars.alternate_bars_stop_at,
    )  # fmt: skip


@quantity("Section 5", "Length of the toe")
def toe_length(footing: Footing) -> Value:
    if footing.toe <= ROUNDING:
        raise NotApplicable("The footing has no toe.")
    return footing.toe


@quantity("Section 5", "The toe as a member")
def toe_member(toe_length: Value, footing: Footing, materials: Materials) -> Member:
    bars = required(footing.toe_bars)
    room = footing.width - toe_length - bars.cover
    return Member(materials, toe_length, footing.thickness, bars, footing.toe_stirrups, room, hooked_in=False)


@quantity("Section 5", "The heel as a member")
def heel_member(heel_length: Value, stem_back: Value, footing: Footing, materials: Materials) -> Member:
    bars = required(footing.heel_bars)
    room = stem_back - bars.cover
    return Member(
        materials, heel_length, footing.thickness, bars, footing.heel_stirrups, room, hooked_in=False, top_cast=True
    )


def _is_plain_stub(key: Key) -> bool:
    return key.bars is None and key.depth <= key.width.value + ROUNDING


@quantity("Section 5", "The key")
def shear_key(footing: Footing) -> Key:
    if footing.key is None:
        raise NotApplicable("The footing has no key.")
    return footing.key


@quantity("Section 5", "The key as a member")
def key_member(shear_key: Key, footing: Footing, materials: Materials) -> Member:
    if _is_plain_stub(shear_key):
        raise NotApplicable("The key has no bars: see plain_key.")
    bars = required(shear_key.bars, "A key deeper than it is wide needs bars.")
    room = footing.thickness - (footing.heel_bars or bars).cover
    return Member(materials, shear_key.depth, shear_key.width, bars, shear_key.stirrups, room, hooked_in=True)


@check("Section 5", "Key without bars", parts=STRUCTURAL)
def plain_key(shear_key: Key, passive_zone: object) -> Check:
    if not _is_plain_stub(shear_key):
        raise NotApplicable("The key is checked as a reinforced member.")
    raise Manual("The file gives no bars for the key. Confirm that it is cast with the footing, or give its bars.")


@check("5.10.1", "Cover, splices and joints", parts=STRUCTURAL)
def detailing() -> Check:
    raise Manual("Review the cover for this exposure, the lap splices, the joints, and any barrier with its anchorage.")


@for_each_section
@quantity("Section 5", "section")
def section(member: Member, level: Value | None = None) -> Section:
    return member.section(level)

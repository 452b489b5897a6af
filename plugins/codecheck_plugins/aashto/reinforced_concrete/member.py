"""A cantilevered strip of reinforced concrete, one foot wide: its materials, bars and sections."""

from dataclasses import dataclass

from codecheck.plugin import (
    IN,
    IN2_PER_FT,
    KSI,
    PCF,
    Bars,
    NotCovered,
    Value,
    bar_area,
    constant,
    exceeds,
    note,
    quantity,
    required,
    step,
)
from codecheck.walls.reinforced_concrete import Concrete, LongBars, MainBars, Steel
from codecheck_plugins.aashto.reinforced_concrete.loading import Loading

# The sections at which a member is checked: its fixed end, and any bar cutoff.
LEVEL = "level"
# Outside this range, the specification has modification factors that are not implemented.
_LIGHTEST, _STRONGEST_CONCRETE, _STRONGEST_BARS = constant(135, PCF), constant(10, KSI), constant(75, KSI)


def levels_of(bars: LongBars | None) -> dict[str, Value | None]:
    """The locations for `LEVEL`, each with its distance from the fixed end."""
    stop = bars and bars.alternate_bars_stop_at
    return {"": None, "cutoff": stop} if stop else {"": None}


def with_loads_shown(case: Loading, loading: Loading) -> Loading:
    """One load arrangement, with its loads printed as steps unless the loading's calculation already shows them."""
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


@quantity("5.6.3", "Section", per=LEVEL)
def section(member: Member, level: Value | None = None) -> Section:
    return member.section(level)

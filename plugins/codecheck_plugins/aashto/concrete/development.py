"""Article 5.10.8: development of the main bars on both sides of a member's fixed end."""

from dataclasses import dataclass

from codecheck.model.sizes import bar_area
from codecheck.plugin import (
    IN,
    KIP,
    KSI,
    ULTIMATE,
    Check,
    Each,
    Parameters,
    Value,
    check,
    greatest,
    least,
    measured_in,
    one,
    quantity,
    step,
)
from codecheck.rounding import at_least, exceeds
from codecheck.walls.concrete_cantilever.materials import Steel
from codecheck_plugins.aashto.concrete.members import Member, for_each_member, for_each_section
from codecheck_plugins.aashto.reinforced_concrete import root_strength
from codecheck_plugins.names import STRUCTURAL


@dataclass(frozen=True)
class Development:
    """The lengths that develop one member's bars. `used` is the share of their strength that is needed."""

    member: Member
    coated: bool
    code: Parameters

    def straight(self, used: Value | None = None) -> Value:
        code = self.code
        if code.choice("form") == "splitting":
            length = self._splitting(used, None)
        else:
            basic = self._by_area() if code.choice("form") == "bar_area" else self._by_diameter()
            length = self._placed(basic) * used if used else self._placed(basic)
        return step("l_d", greatest(length, code.least_length), IN)

    def hooked(self, used: Value) -> Value:
        code, size, materials = self.code, self.member.bars.size, self.member.materials
        if code.choice("form") == "splitting":
            radius = step("R", code.table("bend_radius").at(size) * size, IN)
            efficiency = step("ν", code.table("hook_efficiency").at(materials.strength))
            hook = step("F_h", size * radius * efficiency * materials.strength, KIP)
            length = self._splitting(used, hook) + radius + size / 2
        else:
            length = code.hook * size * materials.yield_strength / root_strength(materials.strength) * used
            length = length * code.coating if self.coated else length
        return step("l_dh", greatest(length, code.least_hook_diameters * size, code.least_hook), IN)

    def _by_area(self) -> Value:
        code, size, materials = self.code, self.member.bars.size, self.member.materials
        ratio, large = materials.yield_strength / root_strength(materials.strength), code.table("large_bars")
        if at_least(size, large.rows[0][0]):
            return step("l_db", large.at(size) * ratio, IN)
        floor = code.area_floor * size * measured_in(materials.yield_strength, KSI)
        return step("l_db", greatest(code.area * bar_area(size) / one(IN) * ratio, floor), IN)

    def _by_diameter(self) -> Value:
        materials = self.member.materials
        basic = (
            self.code.diameter * self.member.bars.size * materials.yield_strength / root_strength(materials.strength)
        )
        return step("l_db", basic, IN) * self._confinement()

    def _splitting(self, used: Value | None, hook: Value | None) -> Value:
        code, size, materials = self.code, self.member.bars.size, self.member.materials
        stress = used * materials.yield_strength if used else materials.yield_strength
        if hook:
            stress = greatest(stress - hook / bar_area(size), 0)
        bond = code.splitting_bond * measured_in(materials.strength, KSI) ** 0.25
        return self._placed(step("l_db", code.splitting * size * (stress / bond) ** 2, IN) * self._confinement())

    def _confinement(self) -> Value:
        bars = self.member.bars
        cover = step("c_b", least(bars.cover + bars.size / 2, bars.spacing / 2), IN)
        return step("λ_rc", least(greatest(bars.size / cover, self.code.least_confinement), 1))

    def _placed(self, length: Value) -> Value:
        """Lengthens bars that have deep fresh concrete below them, or a coating."""
        code, bars = self.code, self.member.bars
        below = self.member.thickness - bars.cover - bars.size
        top = code.top_bar if self.member.top_cast and exceeds(below, code.top_bar_depth) else None
        if not self.coated:
            return length * top if top else length
        close = bars.cover < code.coating_cover * bars.size or bars.spacing - bars.size < code.coating_gap * bars.size
        coating = code.close_coating if close else code.coating
        return length * (least(top * coating, code.most_placement) if top else coating)


@for_each_member
@quantity("5.10.8.2", "bond of the main bars")
def bond(member: Member, steel: Steel, concrete_development: Parameters) -> Development:
    return Development(member, steel.epoxy_coated, concrete_development)


@for_each_section
@quantity("5.10.8.2", "share of the bars that the moment needs", "λ_er", limit_states=ULTIMATE, standing="unverified")
def steel_used(moment: Value, flexural_resistance: Value) -> Value:
    """The ratio of the moments, which is a little more than that of the areas."""
    return least(moment / flexural_resistance, 1)


@for_each_member
@check("5.10.8.2", "development within the member", limit_states=ULTIMATE, parts=STRUCTURAL, resistance=False)
def development(bond: Development, steel_used: Each[Value], member: Member) -> Check:
    needed = bond.hooked(steel_used[0]) if member.bars.hooked else bond.straight(steel_used[0])
    return Check(demand=needed, capacity=step("l_a", greatest(member.length - member.bars.cover, 0), IN))


@for_each_member
@check("5.10.8.2", "development in the support", limit_states=ULTIMATE, parts=STRUCTURAL, resistance=False)
def anchorage(bond: Development, steel_used: Each[Value], member: Member) -> Check:
    needed = bond.hooked(steel_used[0]) if member.hooked_in or member.bars.hooked else bond.straight(steel_used[0])
    return Check(demand=needed, capacity=step("l_a", greatest(member.anchorage, 0), IN))

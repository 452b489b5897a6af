"""Article 5.10.8: development of the main bars."""

from dataclasses import dataclass
from functools import cached_property

from codecheck.plugin import (
    IN,
    KIP,
    KSI,
    NUMBER,
    ULTIMATE,
    Check,
    Each,
    Parameters,
    Unstable,
    Value,
    at_least,
    bar_area,
    check,
    constant,
    exceeds,
    greatest,
    least,
    measured_in,
    note,
    one,
    quantity,
    sqrt,
    step,
    unrecorded,
)
from codecheck.walls.reinforced_concrete import Steel
from codecheck_plugins.aashto.reinforced_concrete.formulas import root_strength
from codecheck_plugins.aashto.reinforced_concrete.member import LEVEL, Member
from codecheck_plugins.names import STRUCTURAL


def _minimum_fraction(*fractions: Value | None) -> Value | None:
    partial = [each for each in fractions if each]
    return least(*partial) if partial else None


@dataclass(frozen=True)
class Development:
    """The lengths that develop one member's bars. `used` is the excess reinforcement factor."""

    member: Member
    coated: bool
    code: Parameters

    def straight(self, used: Value | None = None) -> Value:
        code = self.code
        if code.choice("form") == "splitting":
            length = self._splitting(used, None)
        else:
            basic = self._by_area() if code.choice("form") == "bar_area" else self._by_diameter()
            length = self._with_location_and_coating(basic) * used if used else self._with_location_and_coating(basic)
        return step("l_d", greatest(length, code.least_length), IN)

    def hooked(self, used: Value | None = None) -> Value:
        code, size, materials = self.code, self.member.bars.size, self.member.materials
        if code.choice("form") == "splitting":
            radius, hook = self._hook()
            length = self._splitting(used, hook) + radius + size / 2
        else:
            length = code.hook * size * materials.yield_strength / root_strength(materials.strength)
            length = length * used if used else length
            length = length * code.coating if self.coated else length
        return step("l_dh", greatest(length, code.least_hook_diameters * size, code.least_hook), IN)

    def developed_fraction(self, at: Value | None, lapped_at_tip: bool = False) -> Value | None:
        """The fraction of the bars' strength that is developed on both sides of a section; None for all of it."""
        member, bars = self.member, self.member.bars
        behind = member.anchorage + at if at else member.anchorage
        support = self._developed_in(behind, member.hooked_in or bars.hooked, "toward the support")
        tip = None if lapped_at_tip else self._developed_in(self.beyond(at), bars.hooked, "toward the free end")
        fraction = _minimum_fraction(support, tip)
        if member.stop and member.stop > float(at or 0):
            to_cutoff = self._developed_in(member.stop - at if at else member.stop, False, "toward the cutoff")
            if to_cutoff:
                fraction = (fraction + least(fraction, to_cutoff) if fraction else 1 + to_cutoff) / 2
        return fraction and step("r_d", fraction, NUMBER, "developed fraction of the bars")

    def beyond(self, at: Value | None) -> Value:
        """The length of bar between a section and the free end of the member."""
        end = self.member.length - self.member.bars.cover
        return end - at if at else end

    @cached_property
    def _full_lengths(self) -> tuple[float, float]:
        with unrecorded():
            return self.straight().value, self.hooked().value

    def _developed_in(self, length: Value, hooked: bool, side: str) -> Value | None:
        straight, with_hook = self._full_lengths
        if at_least(length, min(straight, with_hook) if hooked else straight):
            return None
        # One diameter keeps the strain finite at a section within the cover.
        size, strength = self.member.bars.size, self.member.materials.yield_strength
        length = step("l_a", greatest(length, size), IN, side)
        splitting = self.code.choice("form") == "splitting"
        if not hooked or with_hook >= straight:
            return sqrt(length / self.straight()) if splitting else length / self.straight()
        if not splitting:
            return length / self.hooked()
        radius, hook = self._hook()
        bend, by_hook = radius + size / 2, least(hook / (bar_area(size) * strength), 1)
        if length <= bend:
            return by_hook * length / bend
        return by_hook + (1 - by_hook) * sqrt((length - bend) / (self.hooked() - bend))

    def _hook(self) -> tuple[Value, Value]:
        """The radius of a standard hook, and the force that it develops."""
        size, strength = self.member.bars.size, self.member.materials.strength
        radius = step("R", self.code.table("bend_radius").at(size) * size, IN)
        efficiency = step("ν", self.code.table("hook_efficiency").at(strength))
        return radius, step("F_h", size * radius * efficiency * strength, KIP)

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
        return self._with_location_and_coating(
            step("l_db", code.splitting * size * (stress / bond) ** 2, IN) * self._confinement()
        )

    def _confinement(self) -> Value:
        bars = self.member.bars
        cover = step("c_b", least(bars.cover + bars.size / 2, bars.spacing / 2), IN)
        return step("λ_rc", least(greatest(bars.size / cover, self.code.least_confinement), 1))

    def _with_location_and_coating(self, length: Value) -> Value:
        """Applies the reinforcement location factor and the coating factor."""
        code, bars = self.code, self.member.bars
        below = self.member.thickness - bars.cover - bars.size
        top = code.top_bar if self.member.top_cast and exceeds(below, code.top_bar_depth) else None
        if not self.coated:
            return length * top if top else length
        close = bars.cover < code.coating_cover * bars.size or bars.spacing - bars.size < code.coating_gap * bars.size
        coating = code.close_coating if close else code.coating
        return length * (least(top * coating, code.most_placement) if top else coating)


@quantity("5.10.8.2", "Development length of the main bars")
def bond(member: Member, steel: Steel, concrete_development: Parameters) -> Development:
    return Development(member, steel.epoxy_coated, concrete_development)


@quantity("5.10.8.2", "Excess reinforcement factor", "λ_er", limit_states=ULTIMATE, standing="unverified", per=LEVEL)
def steel_used(moment: Value | Unstable, flexural_resistance: Value) -> Value:
    """Mu/Mr, which is slightly more than the ratio of required to provided area."""
    if isinstance(moment, Unstable):
        note("The moment cannot be calculated, so the development length is not reduced.")
        return constant(1)
    return least(moment / flexural_resistance, 1)


@check("5.10.8.2", "Development within the member", limit_states=ULTIMATE, parts=STRUCTURAL, resistance=False)
def development(bond: Development, steel_used: Each[Value], member: Member) -> Check:
    needed = bond.hooked(steel_used[0]) if member.bars.hooked else bond.straight(steel_used[0])
    return Check(demand=needed, capacity=step("l_a", greatest(member.length - member.bars.cover, 0), IN))


@check("5.10.8.2", "Development in the support", limit_states=ULTIMATE, parts=STRUCTURAL, resistance=False)
def anchorage(bond: Development, steel_used: Each[Value], member: Member) -> Check:
    needed = bond.hooked(steel_used[0]) if member.hooked_in or member.bars.hooked else bond.straight(steel_used[0])
    return Check(demand=needed, capacity=step("l_a", greatest(member.anchorage, 0), IN))

"""Articles 10.6.5 and 5.12.8: loads on the toe and the heel, with a linear contact pressure."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from codecheck.plugin import (
    FT,
    LRFD,
    STRENGTH,
    Combination,
    NotApplicable,
    Parameters,
    Value,
    at_least,
    at_most,
    falls_short,
    least,
    note,
    quantity,
    step,
)
from codecheck.walls.concrete_cantilever.analysis import Ground, Plane, WaterLevels
from codecheck.walls.concrete_cantilever.members import Footing
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.reinforced_concrete import Concrete
from codecheck_plugins.aashto.concrete.external.minimum_earth_pressure import backward_factor
from codecheck_plugins.aashto.concrete.external.scour import RemovableSoil
from codecheck_plugins.aashto.concrete.loads.water import head_over, saturated
from codecheck_plugins.aashto.concrete.members.stem_loads import UnfactoredLoad, factored
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.aashto.footing.sliding import linear_pressure
from codecheck_plugins.aashto.reinforced_concrete.loading import Load, Loading, PointLoad, Pressure


@dataclass(frozen=True)
class Contact:
    """The contact pressure, from `high` at one edge of the base down to `low` at `length` from that edge."""

    high: Value
    low: Value
    length: Value
    at_toe: bool

    def under(self, member: Value, width: Value, is_toe: bool) -> Pressure | None:
        """The part under the toe or the heel, with distances from the stem."""
        fall = (self.high - self.low) / self.length
        if is_toe == self.at_toe:
            if self.length < member:
                return Pressure("Bearing", None, self.high, member, member - self.length)
            return Pressure("Bearing", self.high - fall * member, self.high, member)
        if at_most(self.length - (width - member), 0):
            return None
        near = self.high - fall * (width - member)
        if self.length < width:
            return Pressure("Bearing", near, None, self.length - (width - member))
        return Pressure("Bearing", near, self.low, member)


def _contact(loads: Resultant, width: Value) -> Contact:
    return Contact(*linear_pressure(loads, width), at_toe=loads.offset(width) >= 0)


@quantity("10.6.5", "Pressure under the footing, without traffic on top", limit_states=LRFD)
def contact_pressure(base_loads: Resultant, base_width: Value) -> Contact:
    return _contact(base_loads, base_width)


@quantity("10.6.5", "Pressure under the footing, with traffic on top", limit_states=LRFD)
def loaded_contact_pressure(
    base_loads: Resultant,
    bearing_loads: Resultant,
    base_width: Value,
    removable_soil: RemovableSoil | None,
    combination: Combination,
) -> Contact:
    """Bearing keeps the weight of the disregarded soil, and the members do not."""
    if removable_soil and (factor := combination.factor("EV", "vertical")):
        weight = factor * removable_soil.weight
        moment = bearing_loads.resisting_moment - weight * removable_soil.x
        bearing_loads = replace(bearing_loads, vertical=bearing_loads.vertical - weight, resisting_moment=moment)
    if at_most(bearing_loads.vertical, base_loads.vertical):
        raise NotApplicable("No traffic stands over the footing.")
    return _contact(bearing_loads, base_width)


def _uniform(name: str, kind: str, pressure: Value, length: Value) -> UnfactoredLoad:
    return UnfactoredLoad(kind, Pressure(name, pressure, pressure, length))


def _uplift(levels: WaterLevels, x: Value, width: Value) -> Value:
    behind, front = levels.behind, levels.front
    return WATER * (front + (behind - front) * x / width if front > 0 else behind * x / width)


@quantity("3.5.1", "Weights on the toe", adds_to="toe_loads")
def toe_weights(toe_length: Value, footing: Footing, concrete: Concrete, soils: Soils) -> list[UnfactoredLoad]:
    loads = [_uniform("Concrete", "DC", -concrete.unit_weight * footing.thickness, toe_length)]
    if footing.toe_cover > 0:
        loads.append(_uniform("Soil", "EV", -soils.retained.unit_weight * footing.toe_cover, toe_length))
    return loads


@quantity("11.6.3.5", "Soil that is removed from the toe", adds_to="toe_loads")
def toe_removed_soil(toe_length: Value, removable_soil: RemovableSoil) -> UnfactoredLoad:
    return _uniform("Disregarded soil, deducted", "EV", removable_soil.pressure, toe_length)


@quantity("3.11.3", "Water at the toe", adds_to="toe_loads")
def toe_water(
    toe_length: Value, water_levels: WaterLevels, footing: Footing, base_depth: Value, soils: Soils
) -> list[UnfactoredLoad]:
    if water_levels.behind <= 0:
        return []
    tip = WATER * water_levels.front if water_levels.front > 0 else None
    loads = [
        UnfactoredLoad("WA", Pressure("Uplift", _uplift(water_levels, toe_length, footing.width), tip, toe_length))
    ]
    soil = soils.retained
    if (head := head_over(footing.thickness, water_levels.front)) and saturated(soil) > soil.unit_weight:
        gain = (saturated(soil) - soil.unit_weight) * least(head, footing.toe_cover)
        loads.append(_uniform("Saturation", "EV", -gain, toe_length))
    pond = head_over(base_depth, water_levels.front)
    return [*loads, _uniform("Water over the toe", "WA", -WATER * pond, toe_length)] if pond else loads


@quantity("3.5.1", "Weights on the heel", adds_to="heel_loads")
def heel_weights(
    heel_length: Value, stem_plane: Plane, backfill_surface: Ground, footing: Footing, concrete: Concrete, soils: Soils
) -> list[UnfactoredLoad]:
    ground, unit, back = backfill_surface, soils.retained.unit_weight, stem_plane.x
    near = unit * stem_plane.height
    far = unit * ground.height_at(footing.width) if stem_plane.slope else near
    soil = [Pressure("Soil", near, far, heel_length)]
    if ground.run and stem_plane.broken and falls_short(ground.start + ground.run, footing.width):
        crest = step("x_c", ground.start + ground.run - back, FT, "from the stem to the crest")
        soil = [Pressure("Soil", near, far, crest), Pressure("Soil behind the crest", far, far, heel_length, crest)]
    loads = [UnfactoredLoad("EV", each) for each in soil]
    loads.append(_uniform("Concrete", "DC", concrete.unit_weight * footing.thickness, heel_length))
    if (key := footing.key) and key.center_from_toe > back:
        weight = concrete.unit_weight * key.width * key.depth
        loads.append(UnfactoredLoad("DC", PointLoad("Key", weight, key.center_from_toe - back)))
    return loads


@quantity("3.11.6.4", "Traffic over the heel", adds_to="heel_loads")
def heel_traffic(
    heel_length: Value, traffic_pressure: Value, traffic_edge: Value, stem_back: Value
) -> list[UnfactoredLoad]:
    start = traffic_edge - stem_back
    if at_least(start, heel_length):
        return []
    pressure = Pressure("Traffic", traffic_pressure, traffic_pressure, heel_length, start if start > 0 else None)
    return [UnfactoredLoad("LS", pressure, transient=True)]


@quantity("3.11.3", "Water at the heel", adds_to="heel_loads")
def heel_water(
    heel_length: Value, water_levels: WaterLevels, stem_back: Value, footing: Footing, soils: Soils
) -> list[UnfactoredLoad]:
    if water_levels.behind <= 0:
        return []
    near, soil = _uplift(water_levels, stem_back, footing.width), soils.retained
    loads = [UnfactoredLoad("WA", Pressure("Uplift", -near, -WATER * water_levels.behind, heel_length))]
    if (head := head_over(footing.thickness, water_levels.behind)) and saturated(soil) > soil.unit_weight:
        loads.append(_uniform("Saturation", "EV", (saturated(soil) - soil.unit_weight) * head, heel_length))
    return loads


def _governing(without: Loading, with_traffic: Loading | None, backward: Loading | None) -> Loading:
    """The arrangement with the maximum moment at the stem, followed by those that may govern elsewhere."""
    if with_traffic is None:
        return replace(without.named(), other=backward)
    governs = with_traffic.moment() >= without.moment()
    note(f"The moment is greater {'with' if governs else 'without'} traffic over the footing.")
    worse, other = (with_traffic, without) if governs else (without, with_traffic)
    return replace(worse.named(), other=replace(other, other=backward))


@quantity("10.6.5", "Pressure under the footing, with the minimum earth pressure", limit_states=STRENGTH)
def backward_contact_pressure(backward_loads: Resultant, base_width: Value) -> Contact:
    return _contact(backward_loads, base_width)


@quantity("5.12.8", "Toe: factored loads", limit_states=LRFD)
def toe_loading(
    toe_length: Value,
    toe_loads: Sequence[UnfactoredLoad],
    contact_pressure: Contact,
    loaded_contact_pressure: Contact | None,
    passive_lift: Value | None,
    base_width: Value,
    combination: Combination,
    backward_contact_pressure: Contact | None = None,
) -> Loading:
    loads: list[Load] = [*factored(toe_loads, combination, "vertical")]
    lift = [PointLoad("Passive force on the tip", passive_lift, toe_length)] if passive_lift else []

    def over(contact: Contact, applied: Sequence[Load]) -> Loading:
        bearing = contact.under(toe_length, base_width, is_toe=True)
        return Loading(toe_length, (bearing, *applied) if bearing else tuple(applied), supported=True)

    loaded = over(loaded_contact_pressure, [*loads, *lift]) if loaded_contact_pressure else None
    backward = over(backward_contact_pressure, loads) if backward_contact_pressure else None
    return _governing(over(contact_pressure, [*loads, *lift]), loaded, backward)


@quantity("5.12.8", "Heel: factored loads", limit_states=LRFD)
def heel_loading(
    heel_length: Value,
    heel_loads: Sequence[UnfactoredLoad],
    contact_pressure: Contact,
    loaded_contact_pressure: Contact | None,
    base_width: Value,
    combination: Combination,
    load_factor: Parameters,
    backward_contact_pressure: Contact | None = None,
) -> Loading:
    def over(contact: Contact, loads: tuple[Load, ...]) -> Loading:
        bearing = contact.under(heel_length, base_width, is_toe=False)
        return Loading(heel_length, (*loads, bearing.reversed()) if bearing else loads)

    permanent = factored((each for each in heel_loads if not each.transient), combination, "vertical")
    loaded = backward = None
    if loaded_contact_pressure:
        loaded = over(loaded_contact_pressure, factored(heel_loads, combination, "vertical"))
    if backward_contact_pressure:
        found = ((each.load, backward_factor(each.kind, "vertical", combination, load_factor)) for each in heel_loads)
        backward = over(backward_contact_pressure, tuple(load.scaled(factor) for load, factor in found if factor))
    return _governing(over(contact_pressure, permanent), loaded, backward)

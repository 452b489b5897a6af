"""Article 5.10.6: steel for shrinkage and temperature, on each face and in each direction."""

from dataclasses import dataclass

from codecheck.plugin import (
    FT,
    IN,
    IN2_PER_FT,
    KIP,
    Bars,
    Check,
    Parameters,
    Value,
    assume,
    bar_area,
    check,
    exceeds,
    greatest,
    least,
    one,
    quantity,
    required,
    step,
)
from codecheck.walls.concrete_cantilever.members import Footing, Key, Stem
from codecheck_plugins.aashto.concrete.members import Member, for_each_member
from codecheck_plugins.names import STRUCTURAL


@dataclass(frozen=True)
class Distribution:
    """The lightest and the widest of a member's layers of bars, and the width of the component that it is part of."""

    area: Value
    spacing: Value
    width: Value


def _distribution(member: Member, width: Value, *others: Bars) -> Distribution:
    main = member.bars
    layers = [(main.size, 2 * main.spacing if member.stop else main.spacing), *((b.size, b.spacing) for b in others)]
    area = step("A_s", least(*(bar_area(size) / spacing for size, spacing in layers)), IN2_PER_FT)
    return Distribution(area, step("s_w", greatest(*(spacing for _, spacing in layers)), IN), width)


@quantity("5.10.6", "Stem: bars on its faces")
def stem_distribution_bars(stem_member: Member, stem: Stem) -> Distribution:
    return _distribution(stem_member, stem.height, required(stem.front_bars), required(stem.horizontal_bars))


def _in_footing(member: Member, footing: Footing, far_bars: Bars | None, far_length: Value | None) -> Distribution:
    """In an L-shaped wall the one member covers the bars of both faces. Its other face is buried, and needs none."""
    assume("The toe bars and the heel bars each run across the whole footing.")
    far_face = [far_bars] if far_bars and not far_length else []
    return _distribution(member, footing.width, required(footing.longitudinal_bars), *far_face)


@quantity("5.10.6", "Toe: bars on the bottom of the footing")
def toe_distribution_bars(toe_member: Member, footing: Footing, heel_length: Value | None) -> Distribution:
    return _in_footing(toe_member, footing, footing.heel_bars, heel_length)


@quantity("5.10.6", "Heel: bars on the top of the footing")
def heel_distribution_bars(heel_member: Member, footing: Footing, toe_length: Value | None) -> Distribution:
    return _in_footing(heel_member, footing, footing.toe_bars, toe_length)


@quantity("5.10.6", "Key: bars on its faces")
def key_distribution_bars(key_member: Member, shear_key: Key) -> Distribution:
    return _distribution(key_member, shear_key.depth, required(shear_key.longitudinal_bars))


@for_each_member
@quantity("5.10.6", "required shrinkage and temperature reinforcement", "A_st", IN2_PER_FT)
def temperature_area(member: Member, distribution_bars: Distribution, concrete_temperature: Parameters) -> Value:
    code, width, thickness = concrete_temperature, distribution_bars.width, member.thickness
    area = (
        code.coefficient
        * one(KIP)
        / one(IN)
        / one(FT)
        * width
        * thickness
        / (2 * (width + thickness) * member.materials.yield_strength)
    )
    return least(greatest(area, code.least_area), code.most_area)


@for_each_member
@check("5.10.6", "shrinkage and temperature reinforcement", parts=STRUCTURAL, resistance=False)
def temperature_steel(temperature_area: Value, distribution_bars: Distribution) -> Check:
    return Check(demand=temperature_area, capacity=distribution_bars.area)


@for_each_member
@check("5.10.6", "spacing of shrinkage and temperature reinforcement", parts=STRUCTURAL, resistance=False)
def temperature_spacing(member: Member, distribution_bars: Distribution, concrete_temperature: Parameters) -> Check:
    code = concrete_temperature
    widest = code.thick_spacing if exceeds(member.thickness, code.thick) else code.spacing
    limit = least(code.spacing_ratio * (member.tip_thickness or member.thickness), widest)
    return Check(demand=distribution_bars.spacing, capacity=step("s_max", limit, IN))

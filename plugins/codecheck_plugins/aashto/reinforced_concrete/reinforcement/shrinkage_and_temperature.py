"""Article 5.10.6: shrinkage and temperature reinforcement, on each face and in each direction."""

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
    bar_area,
    check,
    exceeds,
    greatest,
    least,
    one,
    quantity,
    step,
)
from codecheck_plugins.aashto.reinforced_concrete.member import Member
from codecheck_plugins.names import STRUCTURAL


@dataclass(frozen=True)
class Distribution:
    """The minimum area and maximum spacing among a member's layers of bars, and the width of its component."""

    area: Value
    spacing: Value
    width: Value


def distribution_of(member: Member, width: Value, *others: Bars) -> Distribution:
    main = member.bars
    layers = [(main.size, 2 * main.spacing if member.stop else main.spacing), *((b.size, b.spacing) for b in others)]
    area = step("A_s", least(*(bar_area(size) / spacing for size, spacing in layers)), IN2_PER_FT)
    return Distribution(area, step("s_w", greatest(*(spacing for _, spacing in layers)), IN), width)


@quantity("5.10.6", "Required shrinkage and temperature reinforcement", "A_st", IN2_PER_FT)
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


@check("5.10.6", "Shrinkage and temperature reinforcement", parts=STRUCTURAL, resistance=False)
def temperature_steel(temperature_area: Value, distribution_bars: Distribution) -> Check:
    return Check(demand=temperature_area, capacity=distribution_bars.area)


@check("5.10.6", "Spacing of shrinkage and temperature reinforcement", parts=STRUCTURAL, resistance=False)
def temperature_spacing(member: Member, distribution_bars: Distribution, concrete_temperature: Parameters) -> Check:
    code = concrete_temperature
    widest = code.thick_spacing if exceeds(member.thickness, code.thick) else code.spacing
    limit = least(code.spacing_ratio * (member.tip_thickness or member.thickness), widest)
    return Check(demand=distribution_bars.spacing, capacity=step("s_max", limit, IN))

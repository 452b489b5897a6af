"""Article 11.10.2.1: the minimum length of the soil reinforcement."""

from codecheck.plugin import (
    FT,
    Check,
    Manual,
    Parameters,
    Value,
    check,
    exceeds,
    greatest,
    least,
    quantity,
    step,
)
from codecheck.walls.mse.abutment import Abutment
from codecheck.walls.mse.reinforcement import Reinforcement


def lengths_of(reinforcement: Reinforcement) -> list[Value]:
    return [reinforcement.length, *(layer.length for layer in reinforcement.layers or () if layer.length)]


@quantity("11.10.2.1", "Width of the reinforced zone, from the shortest layer", "L", FT)
def base_width(reinforcement: Reinforcement) -> Value:
    return least(*lengths_of(reinforcement))


@quantity("11.10.2.1", "Design height, including the fill behind an abutment")
def design_height(height: Value, abutment: Abutment | None) -> Value:
    return step("H_L", height + abutment.fill_height, FT) if abutment else height


@check("11.10.2.1", "Minimum reinforcement length", resistance=False)
def minimum_length(design_height: Value, base_width: Value, mse_length: Parameters) -> Check:
    return Check(demand=step("L_min", mse_length.height_ratio * design_height, FT), capacity=base_width)


def uniform_length_check(longest: Value, base_width: Value) -> Check:
    if exceeds(longest, base_width):
        raise Manual(
            "The layers differ in length, and the shortest is used as the base. Review the basis for this layout."
        )
    return Check(demand=longest, capacity=base_width)


@check("11.10.2.1", "Uniform length of reinforcement", resistance=False)
def uniform_length(reinforcement: Reinforcement, base_width: Value) -> Check:
    return uniform_length_check(step("L_max", greatest(*lengths_of(reinforcement)), FT), base_width)

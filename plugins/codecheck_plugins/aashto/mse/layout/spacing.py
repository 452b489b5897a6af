"""Article 11.10.6.2.1: the maximum vertical spacing of the reinforcement."""

from collections.abc import Sequence
from itertools import pairwise

from codecheck.plugin import (
    FT,
    Check,
    Each,
    Manual,
    Parameters,
    Value,
    called,
    check,
    exceeds,
    greatest,
    least,
    quantity,
    required,
    step,
)
from codecheck.walls.mse.facing import Facing, ModularBlock, PrecastPanel
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.names import INTERNAL


def spacing_limit(facing: Facing | None, mse_spacing: Parameters) -> Value:
    if isinstance(facing, ModularBlock):
        return step("S_u", least(mse_spacing.greatest, mse_spacing.block * required(facing.thickness)), FT)
    return mse_spacing.greatest


@quantity("11.10.6.2.1", "Maximum vertical spacing allowed")
def allowed_spacing(facing: Facing | None, mse_spacing: Parameters) -> Value:
    return spacing_limit(facing, mse_spacing)


def widest_gap(layers: Sequence[PlacedLayer]) -> Value:
    gaps = [called("z_below", lower.depth) - upper.depth for upper, lower in pairwise(layers)] or [layers[0].height]
    return step("S_v", max(gaps, key=float), FT, "the widest gap")


@check("11.10.6.2.1", "Maximum vertical spacing", resistance=False, parts=INTERNAL)
def vertical_spacing(layer: Each[PlacedLayer], allowed_spacing: Value) -> Check:
    return Check(demand=widest_gap(layer), capacity=allowed_spacing)


@check("11.10.6.2.1", "Unreinforced height at the top and the base", resistance=False, parts=INTERNAL)
def end_spacing(layer: Each[PlacedLayer], height: Value, mse_spacing: Parameters) -> Check:
    """A panel can cantilever farther, and is checked in flexure and shear. Blocks and flexible facings cannot."""
    gap = step("S_end", greatest(called("z_first", layer[0].depth), height - called("z_last", layer[-1].depth)), FT)
    if exceeds(gap, mse_spacing.greatest) and isinstance(layer[0].facing, PrecastPanel | None):
        raise Manual(
            "The facing extends more than the maximum spacing beyond an end layer. Review its design.",
            gap,
        )
    return Check(demand=gap, capacity=mse_spacing.greatest)

"""A weak layer that the piles pass through, and so are relied on to pin."""

import math
from collections.abc import Sequence

from codecheck.plugin import Credit, Soil, Stratum, at_most, exceeds, take_credit
from codecheck.walls.soldier_pile.soils import Soils

PILES_PIN_WEAK_LAYER = Credit(
    "piles_pin_weak_layer",
    "Resistance of the piles to a slide in a weak layer above their tips",
    without="slip surfaces through that layer, and no resistance from the piles",
)


def depth_to_pass_under(height: float, embedment: float, soils: Soils, strata: Sequence[Stratum]) -> float:
    """How far below the excavation line a slip surface must pass: under the tips, unless that credit is withheld.

    A layer is weak if both the retained soil and the stratum under it are stronger.
    """
    stress = soils.retained.unit_weight.value * height
    top = 0.0
    soil: Soil = soils.foundation
    for number, stratum in enumerate(strata, start=1):
        bottom = stratum.depth.value - height
        if exceeds(bottom, 0) and at_most(bottom, embedment):
            around = min(_strength(soils.retained, stress), _strength(stratum.soil, stress))
            if exceeds(around, _strength(soil, stress)):
                reason = f"The piles reach strata[{number}] through a weaker soil, and no slip surface cuts them."
                return embedment if take_credit(PILES_PIN_WEAK_LAYER, reason) else (top + bottom) / 2
        if at_most(0, bottom):
            top, soil = bottom, stratum.soil
    return embedment


def _strength(soil: Soil, stress: float) -> float:
    """The lesser of the drained and undrained strengths that the soil has."""
    drained = soil.cohesion.value + stress * math.tan(soil.friction_angle.value)
    return min((each for each in (drained, float(soil.undrained_strength or 0)) if each), default=0)

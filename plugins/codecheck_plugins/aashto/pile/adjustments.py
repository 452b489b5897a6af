"""The dimensions that a remedy may change for each failing check, in order of preference."""

from collections.abc import Iterator
from functools import partial

from codecheck.plugin import Adjustment
from codecheck_plugins.adjustments import OVERALL, WITHOUT_LOADS, adjustment


def adjustments() -> Iterator[Adjustment]:
    change = partial(adjustment, "soldier_pile")
    yield change(
        "the embedment",
        ("pile_embedment", "first_stage_embedment", "pile_bearing", OVERALL, WITHOUT_LOADS),
        "embedment",
    )
    yield change("the hole's diameter", ("pile_embedment",), "piles.hole_diameter")
    yield change("the unbonded length", ("anchor_free_length", "anchor_overburden"), "anchors[*].free_length")
    yield change("the bond length", ("anchor_pullout",), "anchors[*].bond_length")
    yield change("the tendon's area", ("anchor_tendon",), "anchors[*].tendon.area")
    yield change(
        "the lagging's thickness", ("lagging_flexure", "lagging_shear", "lagging_deflection"), "lagging.thickness"
    )
    by_spacing = (
        "pile_*",
        "first_stage_*",
        "lagging_*",
        "flange_width",
        "anchor_tendon",
        "anchor_pullout",
        WITHOUT_LOADS,
    )
    yield change("the pile spacing", by_spacing, "piles.spacing", grows=False)

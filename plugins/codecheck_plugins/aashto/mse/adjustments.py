"""The dimensions that an engineer would change to correct each failing check, in order of preference."""

from collections.abc import Iterator
from functools import partial

from codecheck.plugin import Adjustment
from codecheck_plugins.adjustments import ON_THE_BASE, OVERALL, WITHOUT_LOADS, adjustment


def adjustments() -> Iterator[Adjustment]:
    change = partial(adjustment, "mse")
    pullout, strength = ("pullout", "redundancy_pullout"), ("rupture", "redundancy_rupture", "connection")
    by_length = (
        *ON_THE_BASE,
        *pullout,
        "interface_sliding",
        "upper_layer_sliding",
        "minimum_*length",
        "truncated_base",
        OVERALL,
        WITHOUT_LOADS,
    )
    yield change("the reinforcement length", by_length, *_in_layout("reinforcement", "length"))
    top_layers = ("reinforcement.layers[1].length", "reinforcement.layers[2].length")
    yield change("the top layers' length", ("long_top_layers",), *top_layers)
    yield change("the embedment", ("embedment", "lowest_layer", "bearing"), "embedment")
    yield change("the depth of improvement", ("subgrade_improvement",), "extensions.nte-2e.improvement_depth")
    yield change("the abutment's setback", ("footing_setback", "bearing_setback"), "abutment.offset")
    yield change("the bench", ("bench",), "toe_slope.bench")
    spacings = _in_layout("reinforcement", "horizontal_spacing")
    yield change("the spacing along the wall", (*pullout, *strength, "summed_strength"), *spacings, grows=False)
    yield change("the panel's bar spacing", ("facing_*flexure",), "facing.bars.spacing", grows=False)
    yield change("the panel's thickness", ("facing_*",), "facing.thickness")
    yield change("the overlap", ("*overlap",), "facing.overlap", "*facing*.overlap")
    yield change("the abutment's width", tuple(f"abutment_{check}" for check in ON_THE_BASE), "abutment.width")
    lengths, spacings = (_in_layout("abutment.reinforcement", field) for field in ("length", "horizontal_spacing"))
    yield change("the abutment's reinforcement length", ("abutment_pullout", "abutment_*length"), *lengths)
    by_spacing = ("abutment_pullout", "abutment_rupture", "abutment_connection")
    yield change("the spacing along the abutment", by_spacing, *spacings, grows=False)
    by_product = ("*rupture", "*connection", "summed_strength")
    yield change("the number of wires", by_product, "products.*.longitudinal.count")
    yield change("the geosynthetic's strength", by_product, "products.*.ultimate_strength")


def _in_layout(layout: str, field: str) -> tuple[str, str]:
    """A layout gives a field once, and again for each layer that differs."""
    return f"{layout}.{field}", f"{layout}.layers[*].{field}"

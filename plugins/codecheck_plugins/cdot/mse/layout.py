"""B-504: the minimum length, the long top layers and the truncated base."""

from itertools import pairwise

from codecheck.plugin import (
    FT,
    STRENGTH,
    Check,
    Each,
    Manual,
    NotApplicable,
    Parameters,
    Value,
    assume,
    at_least,
    at_most,
    check,
    exceeds,
    falls_short,
    greatest,
    least,
    quantity,
    step,
)
from codecheck.walls.mse.abutment import Abutment
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.earth_pressure.water import WaterLevels
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.mse.internal.vertical_stress import LayerLoads
from codecheck_plugins.aashto.mse.layout.length import uniform_length_check
from codecheck_plugins.names import INTERNAL

CDOT = "CDOT"
H4, LAYOUT = "B-504-H4", "B-504"


def worksheet_crest_height(slope: BackslopeShape | None, width: Value, cdot_backslope: Parameters) -> Value | None:
    """The height of a backslope that is no higher than the worksheet's and levels off within `width`, or else None."""
    crest = slope and slope.crest_within(width)
    return crest if crest and at_most(crest, cdot_backslope.height) else None


def _lengths(reinforcement: Reinforcement) -> list[Value]:
    """The length of each layer, from the top down."""
    return [each.length or reinforcement.length for each in reinforcement.top_down]


def _below_long_layers(reinforcement: Reinforcement, mse_length: Parameters) -> list[Value]:
    return _lengths(reinforcement)[round(mse_length.long_layers.value) :]


def _is_truncated(reinforcement: Reinforcement, mse_length: Parameters) -> bool:
    """Whether the layers below the long top ones start at the full length and get shorter toward the base."""
    lengths = _below_long_layers(reinforcement, mse_length)
    steps_down = all(at_most(lower, upper) for upper, lower in pairwise(lengths))
    return (
        bool(lengths)
        and steps_down
        and falls_short(lengths[-1], reinforcement.length)
        and at_least(lengths[0], reinforcement.length)
    )


@check(LAYOUT, "Minimum reinforcement length", resistance=False, source=CDOT)
def minimum_length(
    design_height: Value, reinforcement: Reinforcement, base_width: Value, mse_length: Parameters
) -> Check:
    row = mse_length.table("low_walls").row_from(design_height)
    demand = step("L_min", greatest(mse_length.height_ratio * design_height, row[1] if row else mse_length.floor), FT)
    return Check(demand, reinforcement.length if _is_truncated(reinforcement, mse_length) else base_width)


@check(LAYOUT, "Minimum length of a truncated base", resistance=False, source=CDOT)
def truncated_base(
    design_height: Value, reinforcement: Reinforcement, base_width: Value, mse_length: Parameters
) -> Check:
    if not _is_truncated(reinforcement, mse_length):
        raise NotApplicable("The base is not truncated.")
    assume("A truncated wall is checked for sliding, eccentricity and bearing as a block no wider than its base.")
    demand = greatest(mse_length.truncated_ratio * design_height, mse_length.truncated_floor)
    return Check(demand=step("L_min", demand, FT), capacity=base_width)


@check(LAYOUT, "Uniform length below the long top layers", resistance=False, source=CDOT)
def uniform_length(reinforcement: Reinforcement, base_width: Value, mse_length: Parameters) -> Check:
    if _is_truncated(reinforcement, mse_length):
        raise Manual("The base is truncated. Compare the height of the shortened zone with Colorado's details.")
    lower = _below_long_layers(reinforcement, mse_length)
    longest = step("L_max", max([reinforcement.length, *lower], key=float), FT)
    return uniform_length_check(longest, base_width)


@quantity(LAYOUT, "Required length of the top layers", "L_top", FT, source=CDOT)
def top_layer_length(reinforcement: Reinforcement, mse_length: Parameters) -> Value:
    return mse_length.long_ratio * reinforcement.length


@check(LAYOUT, "Long top layers", resistance=False, parts=INTERNAL, source=CDOT)
def long_top_layers(layer_length: Each[Value], top_layer_length: Value, mse_length: Parameters) -> Check:
    shortest = least(*layer_length[: round(mse_length.long_layers.value)])
    return Check(demand=top_layer_length, capacity=step("L_1,2", shortest, FT))


@quantity(
    H4,
    "Pullout of the long top layers is waived",
    limit_states=STRENGTH,
    per="layer",
    source=CDOT,
    standing="agency",
)
def pullout_waiver(
    layer: PlacedLayer,
    layer_length: Value,
    top_layer_length: Value,
    layer_loading: LayerLoads,
    abutment: Abutment | None,
    backslope_shape: BackslopeShape | None,
    base_width: Value,
    standing_water: WaterLevels | None,
    mse_length: Parameters,
    cdot_backslope: Parameters,
    traffic_height: Parameters,
    credit: Parameters,
) -> str:
    if layer_loading.local_loads or abutment:
        raise NotApplicable("The worksheet has no concentrated load or abutment, so its waiver does not cover one.")
    if backslope_shape and not worksheet_crest_height(backslope_shape, base_width, cdot_backslope):
        raise NotApplicable("The backslope is higher or longer than the worksheet's, so its waiver does not apply.")
    if standing_water and standing_water.behind < layer.depth:
        raise NotApplicable("The layer is under water, which the worksheet does not consider.")
    if layer.number > mse_length.long_layers.value or falls_short(layer_length, top_layer_length):
        raise NotApplicable("This is not one of the long top layers.")
    traffic = layer_loading.traffic
    if traffic and exceeds(traffic, (1 + credit.given_value_margin) * traffic_height.worksheet_pressure):
        raise NotApplicable("The live load surcharge is greater than the worksheet's, so its waiver does not apply.")
    return "The worksheet waives pullout of the long top layers."

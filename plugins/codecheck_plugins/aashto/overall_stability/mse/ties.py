"""The layers of reinforcement, as a compound surface meets them."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from codecheck.mechanics.slope.lines import elevation
from codecheck.mechanics.slope.section import Tie
from codecheck.plugin import (
    SEISMIC,
    Backslope,
    Each,
    NotApplicable,
    Parameters,
    Value,
    WaterTable,
    consulted,
    locations,
    quantity,
)
from codecheck.walls.mse.abutment import Abutment
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.overall_stability.analysis.site import WATER
from codecheck_plugins.aashto.overall_stability.wall.ground import crest_of

_STEPS = 20


@locations("The layers, where the file gives them and asks for an analysis")
def compound_request(stability_request: Each[object], reinforcement: Reinforcement) -> dict[str, None]:
    if reinforcement.layers is None:
        raise NotApplicable("The file gives no layers.")
    return {"": None}


@quantity("11.10.4.3", "Strength and pullout of each layer, for compound surfaces", per="compound_request")
def stability_ties(
    layer: Each[PlacedLayer],
    layer_length: Each[Value],
    reinforcement_strength: Each[Value],
    coverage_ratio: Each[Value],
    pullout_factor: Each[Value],
    pullout_scale: Each[Value],
    height: Value,
    soils: Soils,
    backslope: Backslope | None,
    abutment: Abutment | None,
    water_table: WaterTable | None,
    mse_pullout: Parameters,
    long_term_connection_strength: Each[Value | None] = (),
) -> list[Tie]:
    """Pullout rests on the effective weight of the soil above, and on no surcharge.

    A layer holds the sliding mass with no more than its connection and its pullout in front of the surface.
    """
    consulted("backslope", "abutment", "water_table")
    longest = max(length.value for length in layer_length)
    cover = [(0.0, 0.0), crest_of(backslope, longest)] if backslope else [(0.0, 0.0)]
    if abutment:
        back = abutment.offset.value + abutment.width.value
        cover = [(back, 0.0), (back, abutment.fill_height.value)]
    unit_weight = min(soils.reinforced.unit_weight.value, soils.retained.unit_weight.value)
    ties, connections = [], dict(enumerate(long_term_connection_strength, start=1))
    columns = layer, layer_length, reinforcement_strength, coverage_ratio, pullout_factor, pullout_scale
    for number, (level, length, strength, coverage, friction, scale) in enumerate(zip(*columns, strict=True), start=1):
        depth = level.depth.value
        uplift = WATER * max(depth - water_table.highest.value, 0) if water_table else 0
        at_top_of_wall = soils.reinforced.unit_weight.value * depth - uplift
        grip = (friction * scale * mse_pullout.surfaces * coverage).value
        xs = [length.value * index / _STEPS for index in range(_STEPS + 1)]
        stresses = [max(at_top_of_wall + unit_weight * elevation(cover, (x0 + x1) / 2), 0) for x0, x1 in pairwise(xs)]
        beyond = _from_each_to_the_end([grip * stress * xs[1] for stress in stresses])
        if connection := connections.get(number):
            at_face = (connection * coverage).value
            beyond = [min(behind, at_face + beyond[0] - behind) for behind in beyond]
        y = height.value - depth
        pullout = tuple(zip(xs, beyond, strict=True))
        ties.append(Tie(f"layer-{number}", (0, y), (length.value, y), strength.value, pullout))
    return ties


def _from_each_to_the_end(parts: Sequence[float]) -> list[float]:
    return list(accumulate(reversed(parts), initial=0.0))[::-1]


@quantity(
    "11.10.7.2",
    "Share of the pullout friction that holds in an earthquake",
    "k_F",
    limit_states=SEISMIC,
    per="compound_request",
)
def stability_pullout_share(resistance_factor: Parameters) -> Value:
    return resistance_factor.mse_seismic_friction

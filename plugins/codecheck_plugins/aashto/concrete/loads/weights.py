"""Article 3.5.1: the weights of the wall (DC) and of the soil that it carries (EV)."""

from collections.abc import Sequence

from codecheck.plugin import FT, KIP_PER_FT, Force, NotApplicable, Value, at_most, falls_short, quantity, step, tan
from codecheck.walls.concrete_cantilever.analysis import Ground, Weight
from codecheck.walls.concrete_cantilever.loads import Barrier
from codecheck.walls.concrete_cantilever.members import Footing, Stem
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.reinforced_concrete import Concrete
from codecheck_plugins.aashto.concrete.geometry import batter_offset


def weight_block(name: str, load: str, mark: str, size: Value, x: Value, y: Value) -> Weight:
    weight = step(f"W_{mark}", size, KIP_PER_FT, name.lower())
    return Weight(name, load, weight, step(f"x_{mark}", x, FT), step(f"y_{mark}", y, FT))


@quantity("3.5.1", "Weight of the concrete", adds_to="weights")
def concrete_weights(stem: Stem, footing: Footing, concrete: Concrete, stem_back: Value) -> list[Weight]:
    unit, slab, top = concrete.unit_weight, footing.thickness, stem.top_thickness
    front, back = batter_offset(stem, "front", stem.height), batter_offset(stem, "back", stem.height)
    middle = stem_back - top / 2 if front else footing.toe + top / 2
    blocks = [weight_block("Stem", "DC", "1", unit * top * stem.height, middle, slab + stem.height / 2)]
    if front or back:
        taper = stem.base_thickness - top
        x = footing.toe + 2 * taper / 3 if front else stem_back - 2 * taper / 3
        blocks.append(weight_block("Batter", "DC", "2", unit * taper * stem.height / 2, x, slab + stem.height / 3))
    blocks.append(weight_block("Footing", "DC", "3", unit * footing.width * slab, footing.width / 2, slab / 2))
    if key := footing.key:
        blocks.append(weight_block("Key", "DC", "4", unit * key.width * key.depth, key.center_from_toe, -key.depth / 2))
    return blocks


@quantity("3.5.1", "Weight of the soil on the footing", adds_to="weights")
def soil_weights(
    stem: Stem, footing: Footing, soils: Soils, backfill_surface: Ground, stem_back: Value, heel_length: Value | None
) -> list[Weight]:
    unit, slab, fill, cover = soils.retained.unit_weight, footing.thickness, backfill_surface.height, footing.toe_cover
    blocks = []
    if batter_offset(stem, "back", fill):
        lean = stem_back - backfill_surface.start
        x, y = stem_back - lean / 3, slab + 2 * fill / 3
        blocks.append(weight_block("Soil on the batter", "EV", "5", unit * lean * fill / 2, x, y))
    if cover > 0 and (sliver := batter_offset(stem, "front", cover)):
        x, y = footing.toe + sliver / 3, slab + 2 * cover / 3
        blocks.append(weight_block("Soil on the batter", "EV", "5", unit * sliver * cover / 2, x, y))
    if heel_length:
        x = stem_back + heel_length / 2
        blocks.append(weight_block("Soil on the heel", "EV", "6", unit * heel_length * fill, x, slab + fill / 2))
    if cover > 0 and footing.toe > 0:
        blocks.append(
            weight_block("Soil on the toe", "EV", "7", unit * footing.toe * cover, footing.toe / 2, slab + cover / 2)
        )
    return blocks


@quantity("3.5.1", "Weight of the backslope over the footing", adds_to="weights")
def backslope_weights(footing: Footing, soils: Soils, backfill_surface: Ground) -> list[Weight]:
    ground, unit = backfill_surface, soils.retained.unit_weight
    over = footing.width - ground.start
    if ground.slope is None or at_most(over, 0):
        return []
    crested = ground.run if ground.run and falls_short(ground.run, over) else None
    run = crested or step("L_s", over, FT, "of slope over the footing")
    rise, foot = step("h_s", run * tan(ground.slope), FT), footing.thickness + ground.height
    blocks = [weight_block("Backslope", "EV", "8", unit * run * rise / 2, ground.start + 2 * run / 3, foot + rise / 3)]
    if crested:
        flat = step("L_c", over - run, FT, "of level ground over the footing")
        x = footing.width - flat / 2
        blocks.append(weight_block("Soil behind the crest", "EV", "9", unit * flat * rise, x, foot + rise / 2))
    return blocks


@quantity("3.4.1", "Weights on the base", adds_to="external_forces")
def weight_forces(weights: Sequence[Weight]) -> list[Force]:
    return [Force(weight.name, weight.load, "vertical", weight.size, weight.x) for weight in weights]


@quantity("3.5.1", "Weight of the barrier", adds_to="weights")
def barrier_weight(barrier: Barrier | None, stem: Stem, footing: Footing, base_level: Value) -> Weight:
    if barrier is None:
        raise NotApplicable("The wall has no barrier.")
    lean = batter_offset(stem, "front", stem.height)
    x = barrier.center_from_toe or (footing.toe + lean if lean else footing.toe) + stem.top_thickness / 2
    return weight_block("Barrier", "DC", "12", barrier.weight, x, base_level + barrier.height / 2)

"""The layers of reinforcement, and the band of wall that each holds."""

from dataclasses import dataclass

from codecheck.plugin import FT, Value, called, locations, quantity, required, step
from codecheck.walls.mse.products import SteelGrid
from codecheck.walls.mse.wall import Layer, Reinforcement

INTERNAL = ("internal_stability",)


@dataclass(frozen=True)
class Level:
    """A layer with its product and its neighbours."""

    given: Layer
    product: SteelGrid
    above: Layer | None
    below: Layer | None

    @property
    def depth(self) -> Value:
        return self.given.depth


@locations("Layers, counted from the top")
def layer(reinforcement: Reinforcement, products: dict[str, SteelGrid]) -> dict[str, Level]:
    layers = sorted(required(reinforcement.layers), key=lambda each: each.depth.value)
    neighbours = zip(layers, [None, *layers[:-1]], [*layers[1:], None], strict=True)
    return {
        f"layer-{number}": Level(given, products[given.product], above, below)
        for number, (given, above, below) in enumerate(neighbours, start=1)
    }


@quantity("11.10.6.2.1", "Height of wall that the layer holds", "S_v", FT, per="layer")
def tributary_height(layer: Level, height: Value) -> Value:
    """Between the midpoints to its neighbours, from the top of the wall for the first and to the base for the last."""
    bottom = step("z_bot", (layer.depth + called("z_below", layer.below.depth)) / 2, FT) if layer.below else height
    return (
        bottom - step("z_top", (called("z_above", layer.above.depth) + layer.depth) / 2, FT) if layer.above else bottom
    )

"""The layers of reinforcement, and the tributary height of each."""

from dataclasses import dataclass

from codecheck.plugin import FT, Value, called, constant, locations, path_of, quantity, required, set_aside, step
from codecheck.walls.mse.facing import Facing
from codecheck.walls.mse.products import Geosynthetic, Product
from codecheck.walls.mse.reinforcement import Layer, Reinforcement


@dataclass(frozen=True)
class PlacedLayer:
    """A layer with its product and its neighbors, in a `height` of fill. `number` counts from the top."""

    number: int
    given: Layer
    product: Product
    above: Layer | None
    below: Layer | None
    layout: Reinforcement
    height: Value
    facing: Facing | None

    @property
    def depth(self) -> Value:
        return self.given.depth

    @property
    def extensible(self) -> bool:
        return isinstance(self.product, Geosynthetic)

    @property
    def horizontal_spacing(self) -> Value:
        return self.given.horizontal_spacing or required(self.layout.horizontal_spacing)


@dataclass(frozen=True)
class TributaryZone:
    """Depths below the top of the wall."""

    top: Value
    bottom: Value


def placed_layers(
    layout: Reinforcement, products: dict[str, Product], height: Value, facing: Facing | None
) -> list[PlacedLayer]:
    required(layout.layers)
    layers = layout.top_down
    neighbors = zip(layers, [None, *layers[:-1]], [*layers[1:], None], strict=True)
    return [
        PlacedLayer(number, given, products[given.product], above, below, layout, height, facing)
        for number, (given, above, below) in enumerate(neighbors, start=1)
    ]


@locations("Layers, counted from the top")
def layer(
    reinforcement: Reinforcement, products: dict[str, Product], height: Value, facing: Facing | None
) -> dict[str, PlacedLayer]:
    return {f"layer-{each.number}": each for each in placed_layers(reinforcement, products, height, facing)}


@quantity("11.10.6.2.1", "Limits of the tributary height", per="layer")
def tributary_band(layer: PlacedLayer) -> TributaryZone:
    """Between the midpoints to its neighbors, from the top of the wall for the first and to the base for the last."""
    above, below = layer.above, layer.below
    return TributaryZone(
        step("z_top", (called("z_above", above.depth) + layer.depth) / 2, FT) if above else constant(0, FT),
        step("z_bot", (layer.depth + called("z_below", below.depth)) / 2, FT) if below else layer.height,
    )


@quantity("11.10.6.2.1", "Tributary height", "S_v", FT, per="layer")
def tributary_height(tributary_band: TributaryZone) -> Value:
    return tributary_band.bottom - tributary_band.top if tributary_band.top > 0 else tributary_band.bottom


@quantity("11.10.2.1", "Length of the layer", "L_i", FT, per="layer")
def layer_length(layer: PlacedLayer) -> Value:
    if layer.given.length:
        set_aside(path_of(layer.layout, "length"), "the layers give their own lengths.")
    return layer.given.length or layer.layout.length


@quantity("11.10.6.4.1", "Coverage ratio", "R_c", per="layer")
def coverage_ratio(layer: PlacedLayer) -> Value:
    product, common = layer.product, path_of(layer.layout, "horizontal_spacing")
    if isinstance(product, Geosynthetic):
        if "coverage_ratio" in product.model_fields_set:
            set_aside(common, "the products give their coverage ratios.")
        return product.coverage_ratio
    if layer.given.horizontal_spacing:
        set_aside(common, "the layers give their own spacings.")
    return product.width / layer.horizontal_spacing

"""The layout of the soil reinforcement."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from pydantic import Field

from codecheck.errors import suggestion
from codecheck.plugin import FT, KIP_PER_FT, About, Measure, Part, Role, Value, exceeds, if_stated
from codecheck.walls.mse.products import Geosynthetic, Product

MAXIMUM_LAYERS = 500


class Layer(Part):
    depth: Annotated[Value, Measure(FT, "z", "Depth below the top of the wall.")]
    product: Annotated[str, About("A name from `products`.")]
    length: Annotated[Value | None, Measure(FT, "L_i", "This layer's length, where it differs.")] = None
    horizontal_spacing: Annotated[Value | None, Measure(FT, "S_h", "This layer's spacing, where it differs.")] = None
    connection_strength: Annotated[
        Value | None,
        Measure(
            KIP_PER_FT, "T_ac", "Nominal long-term connection strength, per width of reinforcement.", role=Role.PROPERTY
        ),
    ] = None


class Reinforcement(Part):
    length: Annotated[Value, Measure(FT, "L", "Length, from the back of the facing.", usual=("3 ft", "200 ft"))]
    horizontal_spacing: Annotated[
        Value | None, Measure(FT, "S_h", "Spacing of mats or strips along the wall, center to center.")
    ] = None
    layers: Annotated[
        tuple[Layer, ...] | None, Field(min_length=1, max_length=MAXIMUM_LAYERS), About("The layers, in any order.")
    ] = None

    @property
    def top_down(self) -> list[Layer]:
        """In the order that numbers them."""
        return sorted(self.layers or (), key=lambda layer: layer.depth.value)

    @property
    def effective_length(self) -> Value:
        """How far back a load still bears on the layers: `length`, unless every layer gives a greater one."""
        shortest = min((layer.length or self.length for layer in self.layers or ()), key=float, default=self.length)
        return shortest if shortest > self.length else self.length

    def depth_problems(self, block: str, height: Value) -> Iterator[tuple[str, str]]:
        """Faults of the layers within `height` of fill. `block` is this layout's path in the file."""
        depths: dict[float, int] = {}
        for number, layer in enumerate(self.layers or (), start=1):
            path = f"{block}.layers[{number}]"
            with if_stated():
                if exceeds(layer.depth, height):
                    yield f"{path}.depth", "is below the base of the wall; depths are measured down from the top"
                elif (first := depths.setdefault(round(layer.depth.value, 6), number)) != number:
                    yield f"{path}.depth", f"is the same as that of layers[{first}]; give each level once"

    def product_problems(self, block: str, products: Mapping[str, Product]) -> Iterator[tuple[str, str]]:
        for number, layer in enumerate(self.layers or (), start=1):
            path = f"{block}.layers[{number}]"
            with if_stated():
                if layer.product not in products:
                    hint = suggestion(layer.product, products)
                    yield f"{path}.product", f"'{layer.product}' is not under `products`. {hint}".strip()
                    continue
                product, spacing = products[layer.product], layer.horizontal_spacing or self.horizontal_spacing
                if spacing and not isinstance(product, Geosynthetic) and exceeds(product.width, spacing):
                    owner = path if layer.horizontal_spacing else block
                    yield f"products.{layer.product}.width", f"is more than {owner}.horizontal_spacing, so they overlap"

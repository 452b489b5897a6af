"""The MSE wall file."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from codecheck.errors import suggestion
from codecheck.model.geotechnical import Geotechnical
from codecheck.model.retaining_wall import RetainingWall
from codecheck.model.soils import Soil
from codecheck.plugin import FT, YEAR, About, Measure, Part, Role, Value
from codecheck.walls.mse.facing import PrecastPanel
from codecheck.walls.mse.products import SteelGrid

MOST_LAYERS = 500


class ReinforcedFill(Soil):
    friction_angle_tested: Annotated[
        bool | None, About("Whether triaxial or direct shear tests back the friction angle.", role=Role.PROPERTY)
    ] = None


class Soils(Part):
    reinforced: Annotated[ReinforcedFill, About("The fill around the reinforcement.", subscript="r")]
    retained: Annotated[Soil, About("The soil behind the reinforced zone.", subscript="b")]
    foundation: Annotated[Soil, About("The soil under the wall.", subscript="f")]


class Layer(Part):
    depth: Annotated[Value, Measure(FT, "z", "Depth below the top of the wall.")]
    product: Annotated[str, About("A name from `products`.")]
    length: Annotated[Value | None, Measure(FT, "L_i", "This layer's length, where it differs.")] = None


class Reinforcement(Part):
    length: Annotated[Value, Measure(FT, "L", "Length, from the back of the facing.", usual=("3 ft", "200 ft"))]
    horizontal_spacing: Annotated[
        Value | None, Measure(FT, "S_h", "Spacing of mats or strips along the wall, centre to centre.")
    ] = None
    layers: Annotated[
        tuple[Layer, ...] | None, Field(min_length=1, max_length=MOST_LAYERS), About("The layers, in any order.")
    ] = None


class MseWall(RetainingWall):
    type: Literal["mse"]
    height: Annotated[
        Value, Measure(FT, "H", "Design height, from the leveling pad to the top.", usual=("1 ft", "150 ft"))
    ]
    embedment: Annotated[Value, Measure(FT, "d", "Depth of the leveling pad below the ground in front.", least=0)]
    frost_depth: Annotated[Value | None, Measure(FT, "d_frost", "Frost depth, on soil that heaves.", least=0)] = None
    scour_depth: Annotated[
        Value | None, Measure(FT, "d_scour", "Depth that scour, erosion or excavation may take from the toe.", least=0)
    ] = None
    design_life: Annotated[
        Value | None, Measure(YEAR, "t_d", "Design life.", usual=("1 month", "200 yr"), role=Role.PROPERTY)
    ] = None
    soils: Annotated[Soils, About("The three soils.")]
    geotechnical: Annotated[Geotechnical, About("Values from the geotechnical report.", role=Role.PROPERTY)] = Field(
        default_factory=Geotechnical
    )
    facing: Annotated[PrecastPanel | None, About("The facing.", role=Role.PROPERTY)] = None
    products: Annotated[dict[str, SteelGrid], About("Reinforcement products, by name.", role=Role.PROPERTY)] = Field(
        default_factory=dict
    )
    reinforcement: Annotated[Reinforcement, About("The layout of the soil reinforcement.")]

    def problems(self) -> Iterator[tuple[str, str]]:
        yield from super().problems()
        if self.embedment >= self.height:
            yield "embedment", "is not less than the height, which includes it"
        depths: dict[float, int] = {}
        for number, layer in enumerate(self.reinforcement.layers or (), start=1):
            path = f"reinforcement.layers[{number}]"
            if layer.depth > self.height.value * (1 + 1e-9):
                yield f"{path}.depth", "is below the base of the wall; depths are measured down from the top"
            elif (first := depths.setdefault(round(layer.depth.value, 6), number)) != number:
                yield f"{path}.depth", f"is the same as that of layers[{first}]; give each level once"
            if layer.product not in self.products:
                hint = suggestion(layer.product, self.products)
                yield f"{path}.product", f"'{layer.product}' is not under `products`. {hint}".strip()
            elif (spacing := self.reinforcement.horizontal_spacing) and (
                self.products[layer.product].width > spacing.value * (1 + 1e-9)
            ):
                yield (
                    f"products.{layer.product}.width",
                    "is more than reinforcement.horizontal_spacing, so mats overlap",
                )


WALL = MseWall

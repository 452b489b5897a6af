"""The wall file of a rectangular block of plain concrete, backfilled to its top."""

from collections.abc import Iterator
from typing import Annotated, Literal

from codecheck.plugin import DEG, FT, PCF, About, Geotechnical, Measure, Part, RetainingWall, Role, Soil, Value


class Soils(Part):
    retained: Annotated[Soil, About("The backfill.", subscript="b")]
    foundation: Annotated[Soil, About("The soil under the block and in front of it.", subscript="f")]


class BlockWall(RetainingWall):
    type: Annotated[Literal["concrete_block"], About("The wall type.", role=Role.DESCRIPTIVE)]
    height: Annotated[Value, Measure(FT, "H", "Height of the block.", usual=("1 ft", "15 ft"))]
    base_width: Annotated[Value, Measure(FT, "B", "Width of the block.", usual=("1 ft", "15 ft"))]
    embedment: Annotated[Value, Measure(FT, "D", "Depth of the base below the ground in front.", least=0)]
    unit_weight: Annotated[Value, Measure(PCF, "γ_c", "Unit weight of the concrete.", usual=("110 pcf", "155 pcf"))]
    base_friction_angle: Annotated[Value, Measure(DEG, "δ", "Friction angle under the base.", most="45 deg")]
    soils: Annotated[Soils, About("The soils.")]
    geotechnical: Annotated[Geotechnical, About("Values from the geotechnical report.")] = Geotechnical()

    def problems(self) -> Iterator[tuple[str, str]]:
        yield from super().problems()
        if self.embedment >= self.height:
            yield "embedment", "must be less than the height"

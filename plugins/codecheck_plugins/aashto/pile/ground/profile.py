"""The design grade in front of the wall, and the soils above and below it."""

from dataclasses import dataclass
from typing import Annotated

from codecheck.plugin import FT, From, Value, falls_short, greatest, quantity, step
from codecheck.walls.soldier_pile.soils import PileSoil, PileStratum, Soils

_SEARCH_HEIGHTS = 10

# The wall's height and embedment once scour has lowered the ground in front. Without scour they are the file's own.
DesignHeight = Annotated[Value, From("design_height")]
DesignEmbedment = Annotated[Value, From("design_embedment")]


@dataclass(frozen=True)
class Zone:
    """One soil, from `top` down to the next zone. `subscript` labels its coefficients."""

    top: Value | None
    soil: PileSoil
    subscript: str
    name: str

    @property
    def depth(self) -> float:
        return float(self.top or 0)


@dataclass(frozen=True)
class SoilProfile:
    """A soil that straddles the design grade is in both lists."""

    retained: list[Zone]
    embedded: list[Zone]


@quantity("3.11.5.6", "Design height, including scour")
def design_height(height: Value, scour_depth: Value | None) -> Value:
    return step("H_d", height + scour_depth, FT) if scour_depth else height


@quantity("3.11.5.6", "Embedment below the design grade")
def design_embedment(embedment: Value, scour_depth: Value | None) -> Value:
    return step("D_d", greatest(embedment - scour_depth, 0), FT) if scour_depth else embedment


@quantity("3.11.5.6", "Depth searched for equilibrium")
def search_depth(height: DesignHeight, embedment: Value) -> float:
    """Far beyond any pile that could be built, so that the required embedment of a short pile is still found."""
    return height.value * (1 + _SEARCH_HEIGHTS) + 2 * embedment.value


@quantity("3.11.5.6", "Soil profile")
def soil_profile(
    soils: Soils, strata: tuple[PileStratum, ...], height: Value, design_height: Value, search_depth: float
) -> SoilProfile:
    zones = [Zone(None, soils.retained, "", "retained soil"), Zone(height, soils.foundation, "f", "foundation soil")]
    zones += (Zone(each.depth, each.soil, str(n), f"stratum {n}") for n, each in enumerate(strata, start=1))
    zones = sorted((zone for zone in zones if zone.depth < search_depth), key=lambda zone: zone.depth)
    retained = [zone for zone in zones if falls_short(zone.depth, design_height)]
    embedded = zones[len(retained) :]
    if not embedded or falls_short(design_height, embedded[0].depth):
        embedded.insert(0, retained[-1])
    return SoilProfile(retained, embedded)

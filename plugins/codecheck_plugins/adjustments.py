"""The dimension that an engineer would change for each built-in check, the most natural first."""

from collections.abc import Iterator

from codecheck.plugin import Adjustment

_ON_THE_BASE = ("sliding", "eccentricity", "overturning", "bearing")


def adjustments() -> Iterator[Adjustment]:
    yield from _mse()


def _mse() -> Iterator[Adjustment]:
    def change(noun: str, checks: tuple[str, ...], *fields: str, grows: bool = True) -> Adjustment:
        return Adjustment("mse", noun, checks, fields, grows)

    by_length = (*_ON_THE_BASE, "minimum_length", "pullout", "minimum_anchorage_length")
    yield change("the reinforcement length", by_length, "reinforcement.length", "reinforcement.layers[*].length")
    yield change("the embedment", ("embedment", "lowest_layer", "bearing"), "embedment")
    yield change("the bench", ("bench",), "toe_slope.bench")
    by_spacing = ("rupture", "connection", "pullout")
    yield change("the spacing along the wall", by_spacing, "reinforcement.horizontal_spacing", grows=False)
    yield change("the number of wires", ("rupture", "connection"), "products.*.longitudinal.count")
    yield change("the panel's bar spacing", ("facing_*flexure",), "facing.bars.spacing", grows=False)
    yield change("the panel's thickness", ("facing_*",), "facing.thickness")

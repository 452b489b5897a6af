"""The dimension that an engineer would change for each built-in check, the most natural first."""

from collections.abc import Iterator
from functools import partial

from codecheck.plugin import Adjustment

_ON_THE_BASE = ("sliding", "eccentricity", "overturning", "bearing", "settlement")
_OVERALL = "overall_stability"
# Each concrete member's thickness, main bars, stirrups and bars along the wall.
_MEMBERS = {
    "stem": ("stem.base_thickness", "stem.bars", "stem.stirrups", "stem.horizontal_bars"),
    "toe": ("footing.thickness", "footing.toe_bars", "footing.toe_stirrups", "footing.longitudinal_bars"),
    "heel": ("footing.thickness", "footing.heel_bars", "footing.heel_stirrups", "footing.longitudinal_bars"),
    "key": ("footing.key.width", "footing.key.bars", "footing.key.stirrups", "footing.key.longitudinal_bars"),
}


def adjustments() -> Iterator[Adjustment]:
    yield from _mse()
    yield from _concrete()
    for member in _MEMBERS:
        yield from _concrete_member(member)
    yield from _soldier_pile()


def _change(wall: str, noun: str, checks: tuple[str, ...], *fields: str, grows: bool = True) -> Adjustment:
    return Adjustment(wall, noun, checks, fields, grows)


def _mse() -> Iterator[Adjustment]:
    change = partial(_change, "mse")
    gripping, strength = ("pullout", "redundancy_pullout"), ("rupture", "redundancy_rupture", "connection")
    by_length = (*_ON_THE_BASE, *gripping, "interface_sliding", "minimum_*length", "truncated_base", _OVERALL)
    yield change("the reinforcement length", by_length, *_in_layout("reinforcement", "length"))
    top_layers = ("reinforcement.layers[1].length", "reinforcement.layers[2].length")
    yield change("the top layers' length", ("long_top_layers",), *top_layers)
    yield change("the embedment", ("embedment", "lowest_layer", "bearing"), "embedment")
    yield change("the depth of improvement", ("subgrade_improvement",), "extensions.nte-2e.improvement_depth")
    yield change("the bench", ("bench",), "toe_slope.bench")
    spacings = _in_layout("reinforcement", "horizontal_spacing")
    yield change("the spacing along the wall", (*gripping, *strength, "summed_strength"), *spacings, grows=False)
    yield change("the panel's bar spacing", ("facing_*flexure",), "facing.bars.spacing", grows=False)
    yield change("the panel's thickness", ("facing_*",), "facing.thickness")
    yield change("the overlap", ("*overlap",), "facing.overlap", "*facing*.overlap")
    yield change("the abutment's width", tuple(f"abutment_{check}" for check in _ON_THE_BASE), "abutment.width")
    lengths, spacings = (_in_layout("abutment.reinforcement", field) for field in ("length", "horizontal_spacing"))
    yield change("the abutment's reinforcement length", ("abutment_pullout", "abutment_*length"), *lengths)
    by_spacing = ("abutment_pullout", "abutment_rupture", "abutment_connection")
    yield change("the spacing along the abutment", by_spacing, *spacings, grows=False)
    by_product = ("*rupture", "*connection", "summed_strength")
    yield change("the number of wires", by_product, "products.*.longitudinal.count")
    yield change("the geosynthetic's strength", by_product, "products.*.ultimate_strength")


def _in_layout(layout: str, field: str) -> tuple[str, str]:
    """A layout gives a field once, and again for each layer that differs."""
    return f"{layout}.{field}", f"{layout}.layers[*].{field}"


def _concrete() -> Iterator[Adjustment]:
    change = partial(_change, "concrete_cantilever")
    yield change("the footing's width", (*_ON_THE_BASE, "backward_*", "displacement", _OVERALL), "footing.width")
    yield change("the key's depth", ("sliding", "displacement"), "footing.key.depth")
    yield change("the toe's length", ("bearing", "eccentricity"), "footing.toe")
    yield change("the height of the cut-off", ("stem_bar_cutoff", "stem_*/cutoff"), "stem.bars.alternate_bars_stop_at")
    for member, opposite in (("toe", "heel"), ("heel", "toe")):
        cut_off = (f"{member}_bar_cutoff", f"{member}_*/cutoff")
        yield change(f"the {member}'s cut-off", cut_off, f"footing.{member}_bars.alternate_bars_stop_at")
        reverse = (f"{member}_reverse_flexure",)
        yield change(f"the {opposite}'s bar spacing", reverse, f"footing.{opposite}_bars.spacing", grows=False)
    yield change("the footing's thickness", ("stem_anchorage", "key_anchorage"), "footing.thickness")
    yield change("the toe's length", ("toe_development", "heel_anchorage"), "footing.toe")
    yield change("the footing's width", ("heel_development", "toe_anchorage"), "footing.width")
    yield change("the key's depth", ("key_development",), "footing.key.depth")
    yield change("the stem's least thickness", ("stem_upper_shear",), "stem.top_thickness", "stem.base_thickness")
    yield change("the key's width", ("plain_key*",), "footing.key.width")


def _concrete_member(member: str) -> Iterator[Adjustment]:
    change = partial(_change, "concrete_cantilever")
    thickness, bars, stirrups, along = _MEMBERS[member]

    def its(*checks: str) -> tuple[str, ...]:
        return tuple(f"{member}_{check}" for check in checks)

    by_bars = its(
        "flexure",
        "upper_flexure",
        "minimum_reinforcement",
        "crack_control",
        "service_stress",
        "longitudinal_*",
        "interface_*",
    )
    yield change(f"the {member}'s bar spacing", by_bars, f"{bars}.spacing", grows=False)
    by_stirrups = its("shear", "upper_shear", "stirrup_*")
    yield change(f"the {member}'s stirrup spacing", by_stirrups, f"{stirrups}.spacing", grows=False)
    every_face = (f"{along}.spacing", f"{bars}.spacing", "stem.front_bars.spacing")
    yield change(f"the {member}'s widest bar spacing", its("temperature_*"), *every_face, grows=False)
    whose = thickness.split(".")[-2]
    yield change(f"the {whose}'s thickness", (*by_bars, *its("*shear", "reverse_flexure", "strain_limit")), thickness)
    yield change(f"the {member}'s bar size", its("development", "anchorage"), f"{bars}.size", grows=False)


def _soldier_pile() -> Iterator[Adjustment]:
    change = partial(_change, "soldier_pile")
    yield change("the embedment", ("pile_embedment", "pile_bearing", _OVERALL), "embedment")
    yield change("the hole's diameter", ("pile_embedment",), "piles.hole_diameter")
    yield change("the free length", ("anchor_free_length",), "anchors[*].free_length")
    yield change("the bond length", ("anchor_pullout",), "anchors[*].bond_length")
    yield change("the tendon's area", ("anchor_tendon",), "anchors[*].tendon.area")
    yield change(
        "the lagging's thickness", ("lagging_flexure", "lagging_shear", "lagging_deflection"), "lagging.thickness"
    )
    by_spacing = ("pile_*", "lagging_*", "flange_width", "anchor_tendon", "anchor_pullout")
    yield change("the pile spacing", by_spacing, "piles.spacing", grows=False)

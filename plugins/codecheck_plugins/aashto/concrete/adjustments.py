"""The dimensions that a remedy may change to correct each check, in order of preference."""

from collections.abc import Iterator
from functools import partial

from codecheck.plugin import Adjustment
from codecheck_plugins.adjustments import ON_THE_BASE, OVERALL, WITHOUT_LOADS, adjustment

# Each concrete member's thickness, main bars, stirrups and bars along the wall.
_MEMBERS = {
    "stem": ("stem.base_thickness", "stem.bars", "stem.stirrups", "stem.horizontal_bars"),
    "toe": ("footing.thickness", "footing.toe_bars", "footing.toe_stirrups", "footing.longitudinal_bars"),
    "heel": ("footing.thickness", "footing.heel_bars", "footing.heel_stirrups", "footing.longitudinal_bars"),
    "key": ("footing.key.width", "footing.key.bars", "footing.key.stirrups", "footing.key.longitudinal_bars"),
}


def adjustments() -> Iterator[Adjustment]:
    change = partial(adjustment, "concrete_cantilever")
    yield change(
        "the footing's width",
        (*ON_THE_BASE, "backward_*", "ground_*", "displacement", OVERALL, WITHOUT_LOADS),
        "footing.width",
    )
    yield change("the key's depth", ("sliding", "displacement"), "footing.key.depth")
    yield change("the toe's length", ("bearing", "eccentricity", WITHOUT_LOADS), "footing.toe")
    yield change("the height of the cutoff", ("stem_bar_cutoff", "stem_*/cutoff"), "stem.bars.alternate_bars_stop_at")
    for kind in ("contraction", "expansion"):
        yield change(f"the {kind} joint spacing", (f"{kind}_joints",), f"stem.{kind}_joint_spacing", grows=False)
    for member, opposite in (("toe", "heel"), ("heel", "toe")):
        cut_off = (f"{member}_bar_cutoff", f"{member}_*/cutoff")
        yield change(f"the {member}'s cutoff", cut_off, f"footing.{member}_bars.alternate_bars_stop_at")
        reverse = (f"{member}_reverse_flexure",)
        yield change(f"the {opposite}'s bar spacing", reverse, f"footing.{opposite}_bars.spacing", grows=False)
    yield change("the footing's thickness", ("stem_anchorage", "key_anchorage"), "footing.thickness")
    yield change("the toe's length", ("toe_development", "heel_anchorage"), "footing.toe")
    yield change("the footing's width", ("heel_development", "toe_anchorage"), "footing.width")
    yield change("the key's depth", ("key_development",), "footing.key.depth")
    yield change("the stem's minimum thickness", ("stem_upper_shear",), "stem.top_thickness", "stem.base_thickness")
    yield change("the key's width", ("plain_key*",), "footing.key.width")
    for member in _MEMBERS:
        yield from _of_member(member)


def _of_member(member: str) -> Iterator[Adjustment]:
    change = partial(adjustment, "concrete_cantilever")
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
    yield change(
        f"the {member}'s bar size", its("development", "anchorage", "continuing_bars"), f"{bars}.size", grows=False
    )

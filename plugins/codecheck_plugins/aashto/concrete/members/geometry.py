"""Describes the stem, toe, heel and key as the `Member`s that Section 5 checks."""

from codecheck.plugin import (
    NotApplicable,
    Parameters,
    Value,
    at_most,
    locations,
    quantity,
    required,
)
from codecheck.walls.concrete_cantilever.members import Footing, Key, Stem
from codecheck_plugins.aashto.reinforced_concrete.member import Materials, Member, levels_of


@locations("The base of the stem, and its bar cutoff")
def stem_level(stem: Stem) -> dict[str, Value | None]:
    return levels_of(stem.bars)


@locations("The toe at the stem, and its bar cutoff")
def toe_level(footing: Footing) -> dict[str, Value | None]:
    return levels_of(footing.toe_bars)


@locations("The heel at the stem, and its bar cutoff")
def heel_level(footing: Footing) -> dict[str, Value | None]:
    return levels_of(footing.heel_bars)


@quantity("11.6.4", "The stem as a member")
def stem_member(stem: Stem, footing: Footing, materials: Materials, concrete_cover: Parameters) -> Member:
    bars = required(stem.bars)
    room = footing.thickness - (footing.toe_bars.cover if footing.toe_bars else concrete_cover.against_earth)
    return Member(
        materials, stem.height, stem.base_thickness, bars, stem.stirrups, room, hooked_in=True,
        tip_thickness=stem.top_thickness, stop=bars.alternate_bars_stop_at,
    )  # fmt: skip


@quantity("11.6.3.1", "Length of the toe")
def toe_length(footing: Footing) -> Value:
    if at_most(footing.toe, 0):
        raise NotApplicable("The footing has no toe.")
    return footing.toe


@quantity("11.6.4", "The toe as a member")
def toe_member(toe_length: Value, footing: Footing, materials: Materials) -> Member:
    bars = required(footing.toe_bars)
    room = footing.width - toe_length - bars.cover
    return Member(
        materials, toe_length, footing.thickness, bars, footing.toe_stirrups, room, hooked_in=False,
        stop=bars.alternate_bars_stop_at, is_footing=True,
    )  # fmt: skip


@quantity("11.6.4", "The heel as a member")
def heel_member(heel_length: Value, stem_back: Value, footing: Footing, materials: Materials) -> Member:
    bars = required(footing.heel_bars)
    room = stem_back - bars.cover
    return Member(
        materials, heel_length, footing.thickness, bars, footing.heel_stirrups, room, hooked_in=False, top_cast=True,
        stop=bars.alternate_bars_stop_at, is_footing=True,
    )  # fmt: skip


def is_unreinforced(key: Key) -> bool:
    return key.bars is None and at_most(key.depth, key.width)


@quantity("11.6.4", "The key")
def shear_key(footing: Footing) -> Key:
    if footing.key is None:
        raise NotApplicable("The footing has no key.")
    return footing.key


@quantity("11.6.4", "The key as a member")
def key_member(shear_key: Key, footing: Footing, materials: Materials) -> Member:
    if is_unreinforced(shear_key):
        raise NotApplicable("The key is unreinforced, and is checked under plain_key.")
    bars = required(shear_key.bars, "A key deeper than it is wide needs bars.")
    room = footing.thickness - (footing.heel_bars or bars).cover
    return Member(materials, shear_key.depth, shear_key.width, bars, shear_key.stirrups, room, hooked_in=True)

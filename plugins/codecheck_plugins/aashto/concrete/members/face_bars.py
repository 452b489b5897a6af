"""The bars on each face of a member, other than its main bars."""

from codecheck.plugin import Bars, NotApplicable, Value, assume, quantity, required
from codecheck.walls.concrete_cantilever.members import Footing, Key, Stem
from codecheck.walls.reinforced_concrete import MainBars
from codecheck_plugins.aashto.reinforced_concrete.member import Member
from codecheck_plugins.aashto.reinforced_concrete.reinforcement.shrinkage_and_temperature import (
    Distribution,
    distribution_of,
)


@quantity("5.10.6", "Stem: bars on its faces")
def stem_distribution_bars(stem_member: Member, stem: Stem) -> Distribution:
    return distribution_of(stem_member, stem.height, required(stem.front_bars), required(stem.horizontal_bars))


def _in_footing(member: Member, footing: Footing, far_bars: Bars | None, far_length: Value | None) -> Distribution:
    """In an L-shaped wall the one member covers the bars of both faces. Its other face is buried, and needs none."""
    assume("The toe bars and the heel bars each run across the whole footing.")
    far_face = [far_bars] if far_bars and not far_length else []
    return distribution_of(member, footing.width, required(footing.longitudinal_bars), *far_face)


@quantity("5.10.6", "Toe: bars on the bottom of the footing")
def toe_distribution_bars(toe_member: Member, footing: Footing, heel_length: Value | None) -> Distribution:
    return _in_footing(toe_member, footing, footing.heel_bars, heel_length)


@quantity("5.10.6", "Heel: bars on the top of the footing")
def heel_distribution_bars(heel_member: Member, footing: Footing, toe_length: Value | None) -> Distribution:
    return _in_footing(heel_member, footing, footing.toe_bars, toe_length)


@quantity("5.10.6", "Key: bars on its faces")
def key_distribution_bars(key_member: Member, shear_key: Key) -> Distribution:
    return distribution_of(key_member, shear_key.depth, required(shear_key.longitudinal_bars))


def _far_bars(bars: MainBars | None, other_member: Value | None, reason: str) -> MainBars:
    if bars is None and other_member is None:
        # The rule `moment` reports an error if this face cracks.
        raise NotApplicable("The footing is L-shaped and has no bars on this face, which must remain uncracked.")
    return required(bars, reason)


@quantity("11.6.4", "Toe: bars on its top face")
def toe_far_bars(footing: Footing, heel_length: Value | None) -> MainBars:
    return _far_bars(footing.heel_bars, heel_length, "They are also the top bars of the toe.")


@quantity("11.6.4", "Heel: bars on its bottom face")
def heel_far_bars(footing: Footing, toe_length: Value | None) -> MainBars:
    return _far_bars(footing.toe_bars, toe_length, "They are also the bottom bars of the heel.")

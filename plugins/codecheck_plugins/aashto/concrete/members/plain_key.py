"""A shallow shear key for which the file gives no bars."""

from codecheck.plugin import ULTIMATE, Check, Manual, NotApplicable, Parameters, Value, check
from codecheck.walls.concrete_cantilever.members import Key
from codecheck_plugins.aashto.concrete.members.geometry import is_unreinforced
from codecheck_plugins.aashto.reinforced_concrete.loading import Loading
from codecheck_plugins.aashto.reinforced_concrete.shear.interface import check_joint
from codecheck_plugins.names import STRUCTURAL


@check("11.6.4", "Unreinforced key", parts=STRUCTURAL)
def plain_key(shear_key: Key, passive_zone: object) -> Check:
    if not is_unreinforced(shear_key):
        raise NotApplicable("The key is checked as a reinforced member.")
    raise Manual("The file gives no bars for the key. Confirm that it is cast with the footing, or give its bars.")


@check("5.7.4.3", "Unreinforced key: interface shear at the footing", limit_states=ULTIMATE, parts=STRUCTURAL)
def plain_key_shear(
    shear_key: Key, key_loading: Loading, concrete_joint: Parameters, concrete_shear_factor: Value
) -> Check:
    """Only cohesion resists it. At that stress, a key no deeper than it is wide does not crack in flexure."""
    if not is_unreinforced(shear_key):
        raise NotApplicable("The key is checked as a reinforced member.")
    return check_joint(key_loading, concrete_shear_factor * concrete_joint.cohesion * shear_key.width)

"""The conventions of Caltrans BDP for the embedded pile, which AASHTO leaves to the designer."""

from codecheck.plugin import Credit, Traffic, consulted, quantity, take_credit
from codecheck.walls.soldier_pile.anchors import Anchor

BDP_CONVENTIONS = Credit(
    "embedded_pile_conventions",
    "Reduced loads on the embedded pile, as in Caltrans BDP",
    without="the full factored active pressure and surcharge on the embedded pile, and AASHTO's arching factor",
)


@quantity("3.11.5.6", "Whether the embedded pile is loaded as in Caltrans BDP")
def follows_bdp_conventions(anchors: tuple[Anchor, ...], traffic: Traffic | None, is_continuous: bool) -> bool:
    """They reduce the load on the embedded pile, and pair it with an arching factor that is lower than AASHTO's."""
    consulted("anchors", "traffic")
    reasons = []
    if traffic and not is_continuous:
        reasons.append("The live load surcharge stops at the excavation line.")
    if anchors:
        reasons.append("The active pressure below the excavation line takes the load factor of the apparent pressure.")
    return not reasons or take_credit(BDP_CONVENTIONS, " ".join(reasons))

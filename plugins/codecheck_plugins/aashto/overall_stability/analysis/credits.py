"""Choices in the `overall_stability` block that can cause a more critical slip surface to be missed."""

from codecheck.plugin import Credit, GivenCircle, OverallStability, Polyline, consulted, quantity, take_credit
from codecheck_plugins.aashto.overall_stability.analysis.site import ARTICLE, REQUEST

RESTRICTED_SEARCH = Credit(
    "restricted_search",
    "Global stability on a given slip surface, on one shape of surface, or by one method",
    without="a full search of circular and block surfaces by both methods",
)
MINIMUM_DEPTH = Credit("minimum_slide_depth", "Minimum depth of slip surfaces", without="slides of any depth")


@quantity(ARTICLE, "Credits for a restricted search", per=REQUEST)
def search_credits(stability_request: OverallStability) -> None:
    consulted("overall_stability")
    surface, method = stability_request.surface, stability_request.method
    limits = []
    if surface:
        limits.append("one slip surface" if isinstance(surface, GivenCircle | Polyline) else f"{surface} surfaces")
    if method:
        limits.append(f"{method.capitalize()}'s method")
    if limits:
        everything = {"overall_stability.surface": None, "overall_stability.method": None}
        take_credit(RESTRICTED_SEARCH, f"The file limits the analysis to {' and '.join(limits)}.", instead=everything)
    if stability_request.minimum_depth:
        reason = "The file leaves out slides that are shallower than its minimum depth."
        take_credit(MINIMUM_DEPTH, reason, instead={"overall_stability.minimum_depth": None})

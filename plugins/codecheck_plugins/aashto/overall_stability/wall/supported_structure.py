"""A dead load behind a wall, which may be a structure that calls for the higher safety factor."""

from typing import Any

from codecheck.plugin import Credit, OverallStability, consulted, path_of, quantity, take_credit
from codecheck_plugins.aashto.overall_stability.analysis.site import ARTICLE

NO_STRUCTURE = Credit(
    "no_supported_structure",
    "Safety factor in global stability for a wall that supports no structure",
    without="the safety factor for a wall that supports a structure",
)


@quantity(ARTICLE, "Credit for a dead load that is not taken as a structure")
def supported_structure_credit(
    overall_stability: OverallStability | None,
    concentrated_loads: tuple[Any, ...] = (),
    strip_loads: tuple[Any, ...] = (),
) -> None:
    consulted("overall_stability", "concentrated_loads", "strip_loads")
    if overall_stability is None or "supports_structure" in overall_stability.model_fields_set:
        return
    if dead := next((each for each in (*concentrated_loads, *strip_loads) if each.kind == "dead"), None):
        reason = f"{path_of(dead)} is a dead load, and the file does not say whether it is a structure."
        take_credit(NO_STRUCTURE, reason, instead={"overall_stability.supports_structure": True})

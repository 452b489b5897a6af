"""Keeps a verdict from resting on the known errors of three-part slip surfaces."""

from codecheck.mechanics.slope.results import Analysis
from codecheck.plugin import (
    NUMBER,
    Credit,
    NotCovered,
    Parameters,
    Value,
    at_least,
    falls_short,
    solved,
    step,
    take_credit,
)

UNREDUCED_BLOCKS = Credit(
    "block_search_accuracy",
    "Safety factor from the block search under a rigid wall, with no allowance for its accuracy",
    without="that safety factor reduced by the allowance",
)


def allowing_for_blocks(safety_factor: Value, analysis: Analysis, credit: Parameters) -> Value:
    """Under an MSE or concrete wall, finite element limit analysis finds mechanisms up to 7% below the worst block."""
    blocks = [each for each in analysis.searches if each.shape == "block" and each.family == "global" and each.critical]
    if not blocks or analysis.section.members:
        return safety_factor
    lowest, allowance = blocks[0].safety_factor, credit.block_search_allowance
    reason = f"The block search gives {lowest:.3f}, and may be up to {allowance.value:.0%} high under a rigid wall."
    if at_least(lowest / (1 + allowance.value), safety_factor.value) or take_credit(UNREDUCED_BLOCKS, reason):
        return safety_factor
    return step("FS_red", solved("FS_block", lowest, NUMBER, "minimum of the global block surfaces") / (1 + allowance))


def require_admissible_failure(analysis: Analysis, safety_factor: Value, required: Value, remarks: str) -> None:
    """A given line that fails only on an inadmissible Spencer solution shows neither a pass nor a failure."""
    search = analysis.governing()
    wedges = search and search.critical and search.critical.wedge_safety_factor
    if not (search and wedges) or falls_short(safety_factor.value, search.safety_factor):
        return
    if falls_short(safety_factor, required) and at_least(wedges, required.value):
        raise NotCovered(
            f"The given line has a safety factor of {search.safety_factor:.3f}, and {required.value:.3f} is required. "
            f"{remarks} Remove overall_stability.surface, so that the full search decides."
        )

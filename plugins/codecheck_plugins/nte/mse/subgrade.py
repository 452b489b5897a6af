"""Table 2 and the discussion before it: the height and width that each class of subgrade allows."""

from codecheck.plugin import (
    FT,
    Check,
    Credit,
    Manual,
    NotApplicable,
    Parameters,
    Value,
    at_most,
    check,
    constant,
    exceeds,
    falls_short,
    greatest,
    least,
    note,
    quantity,
    required,
    step,
    take_credit,
)
from codecheck_plugins.nte.mse.inputs import WEAKEST_FIRST, Subgrade

SHALLOW_TABULATED_DEPTH = Credit(
    "tabulated_improvement_depth",
    "Depth of subgrade improvement that is attributed to Table 3 and is not found there",
    without="the memo's general depth of improvement, in proportion to the wall's height",
)


@quantity("Table 2", "Class of the natural subgrade")
def subgrade_class(inputs: Subgrade) -> str:
    return "very_stiff" if inputs.subgrade == "stiff" else inputs.subgrade


@quantity("Table 2", "Maximum height on the natural subgrade", "H_nat", FT)
def natural_height_limit(subgrade_class: str, subgrade_height: Parameters) -> Value:
    return subgrade_height[subgrade_class]


@check("Table 2", "Maximum height for the subgrade", resistance=False)
def maximum_height(
    limited_height: Value, natural_height_limit: Value, inputs: Subgrade, subgrade_height: Parameters
) -> Check:
    limit = natural_height_limit
    if inputs.improvement:
        improved = (
            subgrade_height.compacted_clay if inputs.improvement == "compacted_clay" else subgrade_height.granular
        )
        limit = step("H_max", greatest(limit, improved), FT)
    beyond_all = exceeds(limited_height, subgrade_height.hard)
    return Check(
        limited_height,
        limit,
        "No subgrade here carries this height; the memo calls for a bridge." if beyond_all else "",
    )


@quantity("Discussion", "Depth of improvement required", "d_req", FT)
def required_improvement_depth(
    limited_height: Value,
    natural_height_limit: Value,
    subgrade_class: str,
    inputs: Subgrade,
    subgrade_improvement: Parameters,
) -> Value:
    if subgrade_class == "hard" or at_most(limited_height, natural_height_limit):
        raise NotApplicable("The memo asks for no improvement of this subgrade at this height.")
    depth = subgrade_improvement.depth_ratio * limited_height
    tabulated = inputs.tabulated_depth
    if tabulated is None:
        return depth
    table = subgrade_improvement.table(f"shallowest_{subgrade_class}")
    _, shallowest = table.row_from(limited_height) or table.rows[-1]
    reason = "The depth is less than any that Table 3 gives for this class of subgrade and height of wall."
    if falls_short(tabulated, shallowest) and not take_credit(SHALLOW_TABULATED_DEPTH, reason):
        return depth
    return least(depth, tabulated)


@check("Discussion", "Depth of the subgrade improvement", resistance=False)
def subgrade_improvement(required_improvement_depth: Value, inputs: Subgrade) -> Check:
    if inputs.improvement is None:
        none = step("d_i", constant(0, FT), FT)
        return Check(required_improvement_depth, none, "A wall this high needs an improved subgrade; none is given.")
    return Check(demand=required_improvement_depth, capacity=required(inputs.improvement_depth))


@check("Discussion", "Strength of the improved subgrade")
def improved_ground(inputs: Subgrade) -> Check:
    if inputs.improvement is None:
        raise NotApplicable("The subgrade is not improved.")
    raise Manual("Confirm that soils.foundation stands for the improved ground, and for any weaker soil left below it.")


@check("Table 2", "Minimum width of the reinforced zone", resistance=False)
def minimum_length(
    limited_height: Value,
    base_width: Value,
    subgrade_class: str,
    subgrade_height: Parameters,
    subgrade_width: Parameters,
) -> Check:
    """A wall too high for its subgrade takes the widths of the class that the ground must be improved to."""
    stronger = WEAKEST_FIRST[WEAKEST_FIRST.index(subgrade_class) :]
    column = next((each for each in stronger if at_most(limited_height, subgrade_height[each])), stronger[-1])
    if column != subgrade_class:
        note(
            f"The wall is too high for its natural subgrade, so the widths for a {column.replace('_', ' ')} one apply."
        )
    widths = subgrade_width.table(column)
    _, ratio, floor = widths.row_from(limited_height) or widths.rows[-1]
    width = greatest(ratio * limited_height, floor) if floor > 0 else ratio * limited_height
    return Check(demand=step("L_min", width, FT), capacity=base_width)

"""The factored resultant on the base, under each load combination."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from codecheck.plugin import (
    ASD,
    KIP_FT_PER_FT,
    KIP_PER_FT,
    LRFD,
    Combination,
    Force,
    Unstable,
    Value,
    quantity,
    step,
    total,
)


@dataclass(frozen=True)
class Resultant:
    """Factored sums, with moments about the toe."""

    vertical: Value
    horizontal: Value
    resisting_moment: Value
    overturning_moment: Value

    def pressing(self) -> Value:
        """The vertical load, which must be downward."""
        if self.vertical <= 0:
            raise Unstable("The loads lift the wall off its base.")
        return self.vertical

    def offset(self, width: Value) -> Value:
        """Of the resultant from the middle of the base, toward the toe."""
        return width / 2 - (self.resisting_moment - self.overturning_moment) / self.pressing()


def factored(forces: Iterable[Force], combination: Combination, direction: str) -> list[tuple[Value, Value]]:
    """Each force in one direction that the combination includes, times its factor, with its arm."""
    found = ((force, combination.factor(force.load, direction)) for force in forces if force.direction == direction)
    return [(factor * force.size, force.arm) for force, factor in found if factor]


@quantity("3.4.1", "Factored loads on the base, without traffic on top", limit_states=LRFD | ASD)
def base_loads(
    external_forces: Sequence[Force], combination: Combination, moment_below_base: Value | None = None
) -> Resultant:
    """`moment_below_base` is the factored overturning moment from the soil's reaction on a key."""
    down = factored((force for force in external_forces if not force.transient), combination, "vertical")
    outward = factored(external_forces, combination, "horizontal")
    overturning = [*(size * arm for size, arm in outward), *filter(None, [moment_below_base])]
    return Resultant(
        step("ΣV", total(size for size, _ in down), KIP_PER_FT),
        step("ΣH", total(size for size, _ in outward), KIP_PER_FT),
        step("M_R", total(size * arm for size, arm in down), KIP_FT_PER_FT),
        step("M_O", total(overturning), KIP_FT_PER_FT),
    )


@quantity("3.4.1", "Factored loads for bearing, with traffic on top", limit_states=LRFD | ASD)
def bearing_loads(base_loads: Resultant, external_forces: Sequence[Force], combination: Combination) -> Resultant:
    on_top = factored((force for force in external_forces if force.transient), combination, "vertical")
    if not on_top:
        return base_loads
    return Resultant(
        step("ΣV_b", total([base_loads.vertical, *(size for size, _ in on_top)]), KIP_PER_FT),
        base_loads.horizontal,
        step("M_Rb", total([base_loads.resisting_moment, *(size * arm for size, arm in on_top)]), KIP_FT_PER_FT),
        base_loads.overturning_moment,
    )

"""The soldier pile clauses that Caltrans applies differently. Its changes to factors and limits are in the ruleset."""

from typing import Annotated

from codecheck.plugin import IN, Credit, From, Parameters, Value, greatest, quantity, required, take_credit
from codecheck.walls.soldier_pile.members import Lagging, Section
from codecheck_plugins.aashto.earth_pressure.given_coefficients import RESISTS, is_more_favorable
from codecheck_plugins.names import BDP

TIMBER_STRENGTH = Credit(
    "timber_design_values", "Timber design values above those of Caltrans", without="the Caltrans timber design values"
)


@quantity("11.2.3.3.2", "Web depth, taken as the full depth of the section", "D_w", IN, source=BDP, standing="agency")
def web_depth(steel_section: Section) -> Value:
    return required(steel_section.depth)


@quantity("11.2.3.3.3", "Minimum bearing length", "l_s", IN, source=BDP, standing="agency")
def seat_length(
    lagging_bearing_length: Annotated[Value, From(limit_state="strength")], pile_lagging: Parameters
) -> Value:
    return greatest(lagging_bearing_length, pile_lagging.least_bearing)


@quantity("11.2.3.2.1", "The embedded pile is loaded as in Caltrans BDP", source=BDP, standing="agency")
def follows_bdp_conventions() -> bool:
    """They are the agency's own method, so they are no credit."""
    return True


@quantity("11.2.3.1", "Credit for timber design values", source=BDP, standing="agency")
def timber_credit(lagging: Lagging | None, pile_lagging: Parameters, credit: Parameters) -> None:
    """Caltrans designs lagging to fixed values, in place of AASHTO's adjusted design values."""
    for field in ("bending_strength", "shear_strength", "bearing_strength") if lagging else ():
        given, usual = getattr(lagging, field), pile_lagging[field]
        if given and is_more_favorable(given, usual, RESISTS, credit):
            reason = f"lagging.{field} is {given.value / usual.value:.2f} times the Caltrans design value."
            take_credit(TIMBER_STRENGTH, reason, instead={f"lagging.{field}": usual.value})

"""The soldier pile clauses that Caltrans applies differently. Its changes to factors and limits are in the ruleset."""

from typing import Annotated

from codecheck.plugin import IN, From, Parameters, Value, greatest, quantity, required
from codecheck.walls.soldier_pile.members import Section
from codecheck_plugins.names import BDP


@quantity("11.2.3.3.2", "Depth of the web, as that of the section", "D_w", IN, source=BDP, standing="agency")
def web_depth(steel_section: Section) -> Value:
    return required(steel_section.depth)


@quantity("11.2.3.3.3", "Bearing length to provide", "l_s", IN, source=BDP, standing="agency")
def seat_length(
    lagging_bearing_length: Annotated[Value, From(limit_state="strength")], pile_lagging: Parameters
) -> Value:
    return greatest(lagging_bearing_length, pile_lagging.least_bearing)

"""Whether the search for the critical slip surface can be relied on."""

from collections.abc import Iterator
from typing import Annotated

from codecheck.mechanics.slope.results import Analysis
from codecheck.plugin import (
    Check,
    Each,
    From,
    GivenCircle,
    Manual,
    MissingInput,
    NotApplicable,
    OverallStability,
    Polyline,
    check,
)
from codecheck_plugins.aashto.overall_stability.analysis.search import surfaces_of
from codecheck_plugins.aashto.overall_stability.analysis.site import ARTICLE, REQUEST, Site

_TOUCHES = {
    "end": "Warning: the critical surface touches the end of the section, and a worse one may lie beyond it.",
    "base": "Warning: the critical surface touches the base of the section. Confirm that firm ground lies there.",
}


def warnings_on(analysis: Analysis) -> Iterator[str]:
    governing = analysis.governing()
    for limit in governing.touches if governing else ():
        yield _TOUCHES[limit]
    for search in analysis.searches:
        if search.critical is None:
            yield f"Warning: {search.method.capitalize()}'s method found no solution on {surfaces_of(search)}."
    if {each.shape for each in analysis.searches} == {"circular"} and len(analysis.section.materials) > 1:
        yield "Warning: only circles were searched. A block along a weak layer or under a wall may be much worse."


@check(ARTICLE, "Search for the critical slip surface", per=REQUEST, resistance=False)
def critical_surface(
    stability_request: OverallStability,
    stability_site: Site,
    stability_analysis: Each[Analysis],
    seismic_stability_analysis: Annotated[Each[Analysis | None], From(limit_state="seismic")] = (),
) -> Check:
    if isinstance(stability_request.surface, GivenCircle | Polyline):
        raise Manual(
            "The safety factor is for the given slip surface alone. Compare it with that of a full search, which is "
            "listed under the credits."
        )
    analyses = [each for each in (*stability_analysis, *seismic_stability_analysis) if each]
    for analysis in analyses:
        if fields := _assumed_ends_passed(stability_site, analysis):
            raise MissingInput(*fields, reason="The critical slip surface depends on where this slope ends.")
    if warnings := dict.fromkeys(warning for analysis in analyses for warning in warnings_on(analysis)):
        raise Manual(" ".join(warnings))
    raise NotApplicable("The critical slip surface lies within the limits of the search.")


def _assumed_ends_passed(site: Site, analysis: Analysis) -> list[str]:
    """Slides that do not carry the wall are left out: on an endless slope they would always reach its end."""
    searches = (each for each in analysis.searches if each.family in {family.name for family in site.families})
    slip = min((each.critical for each in searches if each.critical), key=lambda each: each.safety_factor, default=None)
    xs = [x for x, _ in slip.points] if slip else []
    return [field for field, x in site.assumed_ends if xs and min(xs) <= x <= max(xs)]

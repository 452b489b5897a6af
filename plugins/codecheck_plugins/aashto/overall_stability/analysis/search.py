"""The limit equilibrium analysis, static and pseudo-static, and the safety factor by each method."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Annotated

from codecheck.mechanics.slope.given import NEAR_THE_TOE, SurfaceMisses
from codecheck.mechanics.slope.lines import Line
from codecheck.mechanics.slope.results import Analysis, Method, Search, Shape
from codecheck.mechanics.slope.section import Circle, Crack, Family, Section
from codecheck.plugin import (
    NUMBER,
    SEISMIC,
    Combination,
    Credit,
    Each,
    From,
    GivenCircle,
    InputError,
    NotApplicable,
    NotCovered,
    OverallStability,
    Parameters,
    Polyline,
    Unstable,
    Value,
    assume,
    constant,
    note,
    quantity,
    solved,
    take_credit,
)
from codecheck_plugins.aashto.overall_stability.analysis.site import ARTICLE, CASE, Case

_METHODS: dict[Method, str] = {"bishop": "Bishop's simplified method", "spencer": "Spencer's method"}
_NONE_ASKED = "The file asks for no analysis of overall stability."
SECTION_LIMITS = Credit(
    "section_limits",
    "Limits of the section that restrict the search for slip surfaces",
    without="a wider section, and the lowest stratum carried deeper where a surface touches the base",
)
SLIDES_BESIDE_WALL = Credit(
    "slides_beside_wall",
    "Global stability only on slip surfaces that carry the wall",
    without="slides within the backslope and the toe slope too",
)


@quantity(ARTICLE, "Limit equilibrium analysis", per=CASE)
def stability_analysis(
    stability_case: Case | None, overall_stability: OverallStability | None, stability_load_factor: Parameters
) -> Analysis:
    """Soil and the wall itself are at their own weight, since they resist as well as drive."""
    if stability_case is None or overall_stability is None:
        raise NotApplicable(_NONE_ASKED)
    section = _with_factored_loads(
        stability_case, lambda kind: 0 if kind == "EQ" else stability_load_factor[kind.lower()].value, 0
    )
    return _analyzed(section, stability_case, overall_stability)


@quantity("3.4.1", "Factor on live load in the pseudo-static analysis", "γ_EQ", limit_states=SEISMIC, per=CASE)
def stability_seismic_traffic(stability_case: Case | None, combination: Combination) -> Value:
    if stability_case is None or all(load.kind != "LS" for load in stability_case.loads):
        raise NotApplicable("No live load enters an analysis of overall stability.")
    return combination.factor("LS") or constant(0)


@quantity(ARTICLE, "Pseudo-static limit equilibrium analysis", limit_states=SEISMIC, per=CASE)
def seismic_stability_analysis(
    stability_case: Case | None,
    overall_stability: OverallStability | None,
    stability_seismic_coefficient: Each[Value],
    stability_seismic_traffic: Annotated[Each[Value | None], From(limit_state="seismic")],
    stability_pullout_share: Each[Value | None] = (),
) -> Analysis:
    if stability_case is None or overall_stability is None:
        raise NotApplicable(_NONE_ASKED)
    traffic = max((factor.value for factor in stability_seismic_traffic if factor), default=0)
    section = _with_factored_loads(
        stability_case, lambda kind: traffic if kind == "LS" else 1, stability_seismic_coefficient[0].value
    )
    if share := next(iter(stability_pullout_share), None):
        ties = (replace(tie, pullout=tuple((x, share.value * p) for x, p in tie.pullout)) for tie in section.ties)
        section = replace(section, ties=tuple(ties))
    return _analyzed(section, stability_case, overall_stability)


def _with_factored_loads(case: Case, factor: Callable[[str], float], seismic_coefficient: float) -> Section:
    """Dead loads have inertia in an earthquake, as the soil has. Live loads have none.

    A slope may be loaded at its toe. Where it holds the mass back, a live load may be absent and a dead load takes no
    factor above 1.
    """
    surcharges = []
    for kind, load in case.loads:
        pressure, traction = factor(kind) * load.pressure, factor(kind) * load.traction
        inertia = 0 if kind == "LS" else seismic_coefficient * pressure
        if pressure or traction:
            at_toe = 0 if kind == "LS" else 1 / max(factor(kind), 1)
            share = at_toe if case.families[0].either_way else 1
            surcharges.append(replace(load, pressure=pressure, traction=traction + inertia, resisting_share=share))
    return replace(case.section, surcharges=tuple(surcharges), seismic_coefficient=seismic_coefficient)


def _analyzed(section: Section, case: Case, request: OverallStability) -> Analysis:
    from codecheck.mechanics.slope.analysis import analyze  # Importing numpy would slow every start.

    if not any(layer.material.cohesion or layer.material.friction_angle for layer in section.layers):
        raise Unstable("No soil of the section has any strength.")
    if crack := request.tension_crack:
        section = replace(section, crack=Crack(crack.depth.value, crack.water_filled))
    methods = (request.method,) if request.method else tuple(_METHODS)
    trials = tuple(_surfaces(request)), methods, _families(case, request)
    try:
        analysis = analyze(section, *trials)
    except SurfaceMisses as error:
        raise InputError(str(error), field="overall_stability.surface") from None
    if touched := sorted({limit for search in analysis.searches for limit in search.touches}):
        reason = f"A critical slip surface touches the {' and the '.join(touched)} of the section."
        if not take_credit(SECTION_LIMITS, reason):
            analysis = analyze(section.enlarged(deeper="base" in touched), *trials)
    if section.ties:
        assume(
            "In overall stability each layer or anchor that a surface cuts pulls along its own line, with the lesser "
            "of its nominal strength and its pullout resistance. The safety factor divides that force, as it "
            "does the strength of the soil."
        )
    for search in analysis.searches:
        note(_outcome(search))
    for remark in remarks_on(analysis):
        note(remark)
    if request.method == "spencer" and any(search.method == "bishop" for search in analysis.searches):
        note("Spencer's method has no solution on circles that may be critical, so Bishop's method was run too.")
    if analysis.governing() is None:
        raise NotCovered(
            "No slip surface gave an admissible solution, so there is no safety factor. Where the top of a cohesive "
            "mass is in tension, a tension crack usually gives one."
        )
    return analysis


def _families(case: Case, request: OverallStability) -> tuple[Family, ...]:
    families = case.families
    if isinstance(request.surface, GivenCircle | Polyline):
        families = [replace(families[-1], name="", cuts_ties=False, entry_after=float("-inf"))]
    elif case.beside:
        reason = f"Slides within the {' and the '.join(each.name for each in case.beside)} are not searched."
        families = families if take_credit(SLIDES_BESIDE_WALL, reason) else [*families, *case.beside]
    if request.minimum_depth:
        families = [replace(family, least_depth=request.minimum_depth.value) for family in families]
    return tuple(families)


def _surfaces(request: OverallStability) -> list[Shape | Circle | Line]:
    surface = request.surface
    if isinstance(surface, GivenCircle):
        return [Circle((surface.center[0].value, surface.center[1].value), surface.radius.value)]
    if isinstance(surface, Polyline):
        return [surface.line]
    return [surface] if surface else ["circular", "block"]


def surfaces_of(search: Search) -> str:
    return f"{search.family} {search.shape} surfaces".strip() if search.shape else "the given surface"


def remarks_on(analysis: Analysis) -> Iterator[str]:
    """How the governing surface was read or solved, where that is not what its name says."""
    search = analysis.governing()
    if search and (toe := search.near_toe):
        miss = f"The given surface misses the toe by {toe.miss:.2%} of the height of the slope"
        if toe.governs:
            yield f"{miss}, which is less than {NEAR_THE_TOE:.1%}, so it is ended at the toe."
        else:
            yield f"{miss}. It was also ended at the toe, but its safety factor is lower as drawn."
    if search and search.critical and search.critical.by_forces:
        yield (
            "Spencer's equations have no root on the given line, so its safety factor is the lowest from force "
            "equilibrium alone. That can be several percent high, and the full search is the better guide."
        )
    if search and search.critical and (wedges := search.critical.wedge_safety_factor):
        yield (
            "Spencer's solution is not kinematically admissible at the corners of the given line. Three wedges with "
            f"shear at those corners give a safety factor of {wedges:.3f}."
        )
    if search and search.critical and search.critical.by_wedges:
        yield (
            "Spencer's equations have no kinematically admissible solution on the critical block, so its safety factor "
            "is from the force equilibrium of its three wedges, with shear at its corners."
        )


def _outcome(search: Search) -> str:
    found = f"{search.safety_factor:.3f}" if search.critical else "no solution"
    dropped = f"{search.inadmissible:,} dropped as not admissible and {search.unconverged:,} as not converging"
    return f"{_METHODS[search.method]} on {surfaces_of(search)}: {found}. Of {search.tried:,} tried, {dropped}."


def _lowest_safety_factor(analysis: Analysis | None, method: Method, symbol: str) -> Value:
    if analysis is None:
        raise NotApplicable("There is no pseudo-static analysis.")
    search = analysis.governing(method)
    if search is None:
        ran = any(each.method == method for each in analysis.searches)
        raise NotApplicable(f"{_METHODS[method]} {'found no admissible solution' if ran else 'was not run'}.")
    how = f"minimum of {search.tried:,} {surfaces_of(search)}" if search.shape else "on the given surface"
    if search.critical and search.critical.by_wedges:
        how += "; on the critical one, the equilibrium of three wedges governs"
    if search.critical and search.critical.by_forces:
        how += "; it has no root there, so force equilibrium alone is used"
    return solved(symbol, search.safety_factor, NUMBER, f"{_METHODS[method]}, {how}")


@quantity(ARTICLE, "Safety factor by Bishop's simplified method", "FS_B", per=CASE)
def safety_factor_bishop(stability_analysis: Analysis) -> Value:
    return _lowest_safety_factor(stability_analysis, "bishop", "FS_B")


@quantity(ARTICLE, "Safety factor by Spencer's method", "FS_S", per=CASE)
def safety_factor_spencer(stability_analysis: Analysis) -> Value:
    return _lowest_safety_factor(stability_analysis, "spencer", "FS_S")


# The static safety factors carry no limit state, and one name cannot be given both with and without one. So these two
# have none either, and spell it in their names.
_Seismic = Annotated[Analysis | None, From("seismic_stability_analysis", limit_state="seismic")]


@quantity(ARTICLE, "Pseudo-static safety factor by Bishop", "FS_B", per=CASE, name="safety_factor_bishop/seismic")
def seismic_safety_factor_bishop(analysis: _Seismic = None) -> Value:
    return _lowest_safety_factor(analysis, "bishop", "FS_B")


@quantity(ARTICLE, "Pseudo-static safety factor by Spencer", "FS_S", per=CASE, name="safety_factor_spencer/seismic")
def seismic_safety_factor_spencer(analysis: _Seismic = None) -> Value:
    return _lowest_safety_factor(analysis, "spencer", "FS_S")

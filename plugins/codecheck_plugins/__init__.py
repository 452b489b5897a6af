"""The built-in clauses, by agency and then by topic.

A package's `__init__` imports nothing, so that a run loads only the clauses for its wall type.
`codecheck rules ARTICLE` finds the clauses of an article, each with its file and line.
"""

from collections.abc import Iterator
from importlib import import_module

from codecheck.plugin import Adjustment, ClauseSet, Extension, hookimpl

# Each clause set's name and package. Rulesets refer to the names, which therefore stay when a package moves.
# Those that read one wall type's own fields are listed under it. A ruleset says which wall types the rest serve,
# and their `contract` modules say what those wall types must provide.
_SHARED = {
    "aashto.earth_pressure": "aashto.earth_pressure.vertical_plane",
    "aashto.footing": "aashto.footing",
    "aashto.stability": "aashto.overall_stability.analysis",
    "aashto.stability_wall": "aashto.overall_stability.wall",
    "fhwa.asd": "fhwa.asd",
}
_BY_WALL_TYPE = {
    "mse": {
        "aashto.mse": "aashto.mse",
        "aashto.stability_mse": "aashto.overall_stability.mse",
        "caltrans.mse": "caltrans.mse",
        "caltrans.stability": "caltrans.stability",
        "cdot.mse": "cdot.mse",
        "fhwa.asd_mse": "fhwa.asd_mse",
        "fhwa.mse": "fhwa.mse",
        "nte.mse": "nte.mse",
        "penndot.mse": "penndot.mse",
    },
    "concrete_cantilever": {
        "aashto.concrete": "aashto.concrete",
        "aashto.stability_concrete": "aashto.overall_stability.concrete",
        "caltrans.concrete": "caltrans.concrete",
        "fhwa.asd_concrete": "fhwa.asd_concrete",
    },
    "soldier_pile": {
        "aashto.pile": "aashto.pile",
        "aashto.stability_pile": "aashto.overall_stability.pile",
        "caltrans.pile": "caltrans.pile",
    },
    "slope": {
        "aashto.stability_slope": "aashto.overall_stability.slope",
        "fhwa.asd_slope": "fhwa.asd_slope",
    },
}


@hookimpl
def codecheck_clauses() -> Iterator[ClauseSet]:
    for name, package in _SHARED.items():
        yield ClauseSet(name, f"{__name__}.{package}", contract=f"{__name__}.{package}.contract:CONTRACT")
    # It has no rules of its own. Its subgraphs declare their inputs, and serving a wall type lists its articles.
    yield ClauseSet("aashto.reinforced_concrete", f"{__name__}.aashto.reinforced_concrete.subgraphs")
    for wall, packages in _BY_WALL_TYPE.items():
        yield from (ClauseSet(name, f"{__name__}.{package}", (wall,)) for name, package in packages.items())


@hookimpl
def codecheck_extensions() -> Iterator[type[Extension]]:
    yield import_module(f"{__name__}.nte.mse.inputs").EXTENSION


@hookimpl
def codecheck_adjustments() -> Iterator[Adjustment]:
    for package in ("aashto.concrete", "aashto.mse", "aashto.pile"):
        yield from import_module(f"{__name__}.{package}.adjustments").adjustments()


@hookimpl
def codecheck_slow_quantities() -> tuple[str, ...]:
    return "stability_analysis", "seismic_stability_analysis"

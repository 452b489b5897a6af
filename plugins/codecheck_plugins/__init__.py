"""The built-in clauses, by agency and then by topic.

Each topic is a clause set named `<agency>.<topic>`, and says in `WALLS` which wall types it is for. Its `__init__`
imports nothing, since every run reads it; the rules load only for those wall types.
`codecheck rules ARTICLE` finds the clauses of an article, each with its file and line.
"""

from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from types import ModuleType

from codecheck.plugin import Adjustment, ClauseSet, Extension, hookimpl


def _topics() -> Iterator[ModuleType]:
    for init in sorted(Path(__file__).parent.glob("*/*/__init__.py")):
        yield import_module(f"{__name__}.{init.parent.parent.name}.{init.parent.name}")


def _modules_named(name: str) -> Iterator[ModuleType]:
    having = (topic for topic in _topics() if (Path(topic.__path__[0]) / f"{name}.py").exists())
    return (import_module(f"{topic.__name__}.{name}") for topic in having)


@hookimpl
def codecheck_clauses() -> Iterator[ClauseSet]:
    for topic in _topics():
        yield ClauseSet(topic.__name__.partition(".")[2], topic.__name__, topic.WALLS)


@hookimpl
def codecheck_extensions() -> Iterator[type[Extension]]:
    """A topic with inputs of its own holds their model as `inputs.EXTENSION`."""
    return (module.EXTENSION for module in _modules_named("inputs"))


@hookimpl
def codecheck_adjustments() -> Iterator[Adjustment]:
    return (each for module in _modules_named("adjustments") for each in module.adjustments())


@hookimpl
def codecheck_slow_quantities() -> tuple[str, ...]:
    return "stability_analysis", "seismic_stability_analysis"

"""What a plugin can register, through the `codecheck` entry point group. Built-ins take the same path."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

import pluggy

from codecheck.errors import InputError
from codecheck.model.part import Extension
from codecheck.model.wall import Wall
from codecheck.units import System

hookimpl = pluggy.HookimplMarker("codecheck")
_hookspec = pluggy.HookspecMarker("codecheck")


def imported(target: str) -> Any:
    """The module, or `module:name`, that a plugin points to. It is imported on first use, to keep start-up short."""
    try:
        return resolve_name(target)
    except Exception as error:
        raise InputError(f"The plugin code at {target} failed to load: {type(error).__name__}: {error}") from error


@dataclass(frozen=True)
class ClauseSet:
    """The rules in a module or package. Rulesets know each as `<name>.<function name>`.

    `walls` are the wall types that it is written for. A set that any wall type may share has none, and a ruleset says
    which it `serves`. Its `contract`, as `module:NAME`, lists the `Requirement`s that such a wall type must meet.
    """

    name: str
    module: str
    walls: tuple[str, ...] = ()
    contract: str = ""


@dataclass(frozen=True)
class WallType:
    """A wall model, as `module:Class`, and a commented sample file, which `codecheck new` writes without its values."""

    name: str
    target: str
    starter: Path | None = None

    @cached_property
    def model(self) -> type[Wall]:
        model: type[Wall] = imported(self.target)
        return model


@dataclass(frozen=True)
class Renderer:
    """An output format: `module:function`, from results and a unit system (None for each wall's own) to bytes."""

    name: str
    target: str

    @cached_property
    def render(self) -> Callable[[Sequence[Any], System | None], bytes]:
        function: Callable[[Sequence[Any], System | None], bytes] = imported(self.target)
        return function


@dataclass(frozen=True)
class Illustrator:
    """Draws a wall type for the report: `module:function`, from a result and a unit system to its exhibits.

    The `wall` "*" stands for every wall type.
    """

    wall: str
    target: str


@dataclass(frozen=True)
class Adjustment:
    """A dimension that an engineer would change for a failed check. `noun` names it, as in "the footing's width".

    `checks` are patterns of identifiers, and `fields` are patterns of wall-file paths, with `*` for any text. The
    fields that the check depends on change together: up to a common minimum, or down to a common maximum if `grows` is
    false.
    """

    wall: str
    noun: str
    checks: tuple[str, ...]
    fields: tuple[str, ...]
    grows: bool = True


class Hooks:
    @_hookspec
    def codecheck_clauses(self) -> Iterable[ClauseSet]:
        """Sets of rules. A rule runs only under a ruleset that lists it."""
        return ()

    @_hookspec
    def codecheck_extensions(self) -> Iterable[type[Extension]]:
        """Models of the plugin's own inputs."""
        return ()

    @_hookspec
    def codecheck_rulesets(self) -> Iterable[Path]:
        """Ruleset files, each known by its name without `.yaml`."""
        return ()

    @_hookspec
    def codecheck_wall_types(self) -> Iterable[WallType]:
        """Wall types."""
        return ()

    @_hookspec
    def codecheck_renderers(self) -> Iterable[Renderer]:
        """Output formats."""
        return ()

    @_hookspec
    def codecheck_illustrators(self) -> Iterable[Illustrator]:
        """Drawings, plots and tables for the report."""
        return ()

    @_hookspec
    def codecheck_adjustments(self) -> Iterable[Adjustment]:
        """What to change for a failed check. Of those that fit a check, the first that makes it pass is offered."""
        return ()

    @_hookspec
    def codecheck_slow_quantities(self) -> Iterable[str]:
        """Names of quantities that take a long search. Diagnosis and remedies recalculate these only a few times."""
        return ()

"""Options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from codecheck.errors import InputError
from codecheck.model.fields import as_choice
from codecheck.registry import registry
from codecheck.units import System

USUAL_WALL_TYPE = "mse"


class Units(StrEnum):
    US = "us"
    SI = "si"


RulesetOption = Annotated[
    str | None, typer.Option("--ruleset", "-r", metavar="RULESET", help="A name from `codecheck rulesets`, or a file.")
]
UnitsOption = Annotated[
    Units | None, typer.Option(case_sensitive=False, help="Units of the output; those of the wall's height without it.")
]
BaseOption = Annotated[
    Path | None, typer.Option(metavar="FILE", help="The wall that a schedule's rows change; else NAME.base.yaml.")
]
WallTypeOption = Annotated[str | None, typer.Option("--type", "-t", metavar="TYPE", help="A wall type, such as mse.")]


def system_of(units: Units | None) -> System | None:
    return None if units is None else "us" if units is Units.US else "si"


def wall_type(name: str) -> str:
    if fault := registry().unknown_wall_type(as_choice(name)):
        raise InputError(fault)
    return as_choice(name)

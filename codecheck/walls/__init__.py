"""The built-in wall types. Each package here is one, named as in a wall file's `type:`.

A package holds its model as `wall.WALL`, and the file that `codecheck new` writes as `starter.yaml`.
"""

from collections.abc import Iterator
from pathlib import Path

from codecheck.hooks import WallType, hookimpl


@hookimpl
def codecheck_wall_types() -> Iterator[WallType]:
    for model in Path(__file__).parent.glob("*/wall.py"):
        name = model.parent.name
        yield WallType(name, f"{__name__}.{name}.wall:WALL", model.with_name("starter.yaml"))

"""The built-in wall types. Each package here is one, named as in a wall file's `type:`.

wall.py         the model, as `WALL`, and its `Methods`
starter.yaml    a sample wall, which `codecheck new` writes with each value moved into a comment
soils.py        its soils and strata
loads.py        the loads that only this type has; `codecheck.model` holds those that any may have
analysis.py     results that both the clauses and the drawings read

Any other module holds a part of the wall itself.
"""

from collections.abc import Iterator
from pathlib import Path

from codecheck.hooks import WallType, hookimpl


@hookimpl
def codecheck_wall_types() -> Iterator[WallType]:
    for model in Path(__file__).parent.glob("*/wall.py"):
        name = model.parent.name
        yield WallType(name, f"{__name__}.{name}.wall:WALL", model.with_name("starter.yaml"))

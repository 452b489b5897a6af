import json
from typing import Annotated

import typer

from codecheck.cli.options import WallTypeOption, wall_type
from codecheck.registry import registry
from codecheck.schema import ruleset_schema, wall_schema


def command(
    wall: WallTypeOption = None,
    rulesets: Annotated[bool, typer.Option("--rulesets", help="Describe ruleset files instead.")] = False,
) -> None:
    """Print the JSON Schema of wall files, for completion and checking in an editor."""
    schema = ruleset_schema() if rulesets else wall_schema([wall_type(wall)] if wall else list(registry().wall_types))
    typer.echo(json.dumps(schema, indent=2))

"""Checks a wall under a ruleset."""

import os
from pathlib import Path

from codecheck.errors import InputError
from codecheck.model.wall import Wall
from codecheck.result import Result
from codecheck.ruleset.loading import load_ruleset
from codecheck.ruleset.ruleset import Ruleset


def check(wall: Wall, ruleset: str | os.PathLike[str] | Ruleset | None = None) -> Result:
    """Check a wall under a ruleset, given by name or path, or else named in the wall file."""
    result = Result(wall, ruleset_for(wall, ruleset))
    if wall.submitted:
        from codecheck.review.submitted_values import refuse_bare_numbers

        refuse_bare_numbers(result)
    return result


def ruleset_for(wall: Wall, ruleset: str | os.PathLike[str] | Ruleset | None) -> Ruleset:
    if ruleset is None:
        ruleset = _named_in_file(wall)
    resolved = ruleset if isinstance(ruleset, Ruleset) else load_ruleset(ruleset)
    if wall.type not in resolved.walls:
        raise InputError(wall.origin.problem("type", resolved.refusal(wall.type)))
    return resolved


def _named_in_file(wall: Wall) -> Ruleset:
    if not wall.ruleset:
        message = "is not named, and there is no default. Give --ruleset, or `ruleset:` in the file."
        raise InputError(wall.origin.problem("ruleset", message))
    try:
        return load_ruleset(wall.ruleset, Path(wall.origin.file).parent)
    except InputError as error:
        raise wall.origin.leading_to("ruleset", error) from None

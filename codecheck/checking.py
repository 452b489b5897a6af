"""Checks a wall under a ruleset."""

import os
from pathlib import Path

from codecheck.engine.evaluation import evaluate
from codecheck.engine.graph import plan_for
from codecheck.errors import InputError
from codecheck.model.wall import Wall
from codecheck.result import Result
from codecheck.ruleset.loading import load_ruleset
from codecheck.ruleset.ruleset import Ruleset
from codecheck.ruleset.supplied import settings_for


def check(wall: Wall, ruleset: str | os.PathLike[str] | Ruleset | None = None) -> Result:
    """Check a wall under a ruleset, given by name or path, or else named in the wall file."""
    resolved = ruleset_for(wall, ruleset)
    plan, settings = plan_for(resolved, wall.type), settings_for(wall, resolved)
    try:
        result = Result(wall, resolved, evaluate(plan, wall, settings))
    except InputError as error:
        # A rule that refuses a field knows its path, but not the file or the line.
        raise error.placed(lambda each: wall.origin.problem(each.field, each.message)) from None
    if wall.submitted:
        from codecheck.review.figures import refuse_bare_numbers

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

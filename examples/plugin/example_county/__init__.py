"""Registers a made-up county's clauses, its own input, and its ruleset."""

from pathlib import Path

from codecheck.plugin import ClauseSet, Extension, hookimpl
from example_county.clauses import Utilities


@hookimpl
def codecheck_clauses() -> list[ClauseSet]:
    return [ClauseSet("county.mse", "example_county.clauses", walls=("mse",))]


@hookimpl
def codecheck_extensions() -> list[type[Extension]]:
    return [Utilities]


@hookimpl
def codecheck_rulesets() -> list[Path]:
    return [Path(__file__).with_name("example-county.yaml")]

"""Registers the wall type `concrete_block` with codecheck."""

from pathlib import Path

from codecheck.plugin import Adjustment, ClauseSet, Illustrator, WallType, hookimpl

WALL = "concrete_block"
HERE = Path(__file__).parent


@hookimpl
def codecheck_wall_types() -> list[WallType]:
    return [WallType(WALL, "block_wall.model:BlockWall", HERE / "starter.yaml")]


@hookimpl
def codecheck_clauses() -> list[ClauseSet]:
    return [ClauseSet("block", "block_wall.clauses", walls=(WALL,))]


@hookimpl
def codecheck_rulesets() -> list[Path]:
    return [HERE / "block-aashto-8.yaml"]


@hookimpl
def codecheck_illustrators() -> list[Illustrator]:
    return [Illustrator(WALL, "block_wall.drawing:illustrate")]


@hookimpl
def codecheck_adjustments() -> list[Adjustment]:
    return [Adjustment(WALL, "the width of the block", ("sliding", "eccentricity", "bearing"), ("base_width",))]

"""Favorable assumptions in a concrete wall's file, each of which has a different input as its default treatment."""

from codecheck.plugin import quantity
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck_plugins.aashto.backfill_cohesion import take_cohesion_credit


@quantity("3.11.5.3", "Credit for cohesion in the backfill")
def cohesion_credit(soils: Soils) -> None:
    take_cohesion_credit(soils.retained)

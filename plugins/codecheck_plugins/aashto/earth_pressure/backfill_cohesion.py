"""Cohesion in the retained soil, which is a credit for any wall type."""

from codecheck.plugin import Credit, Soil, path_of, take_credit

BACKFILL_COHESION = Credit("backfill_cohesion", "Cohesion in the backfill", without="no cohesion in the backfill")


def take_cohesion_credit(soil: Soil) -> None:
    """Declares the credit if the soil has cohesion. Without it, every clause sees a cohesionless soil."""
    if "cohesion" in soil.model_fields_set and soil.cohesion > 0:
        path = path_of(soil, "cohesion")
        reason = f"{path} is given. Cohesion can be lost over time to wetting, creep and cracking."
        take_credit(BACKFILL_COHESION, reason, instead={path: 0.0})

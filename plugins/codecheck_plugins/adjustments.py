"""Patterns of check identifiers that the built-in wall types' remedies share."""

from codecheck.plugin import Adjustment

ON_THE_BASE = ("sliding", "eccentricity", "overturning", "bearing", "settlement")
WITHOUT_LOADS = "without_*"
OVERALL = "overall_stability*"


def adjustment(wall: str, noun: str, checks: tuple[str, ...], *fields: str, grows: bool = True) -> Adjustment:
    return Adjustment(wall, noun, checks, fields, grows)

"""What a plan check adds to a wall file: the consultant's figures, and the reviewer's decisions."""

from typing import Annotated, Literal

from pydantic import BeforeValidator

from codecheck.model.fields import About
from codecheck.model.part import Part
from codecheck.quantities import parse

MOST_FIGURES = 2000


def _figure(written: object) -> str:
    """It stays text, since its last printed digit says how closely it can agree."""
    if isinstance(written, bool) or not isinstance(written, str | int | float):
        raise ValueError("must be one figure with its unit, like '2.95 kip/ft'")
    parse(str(written))
    return str(written)


def _filled_in(written: object) -> object:
    if isinstance(written, str) and not written.strip():
        raise ValueError("is empty; a decision needs a name and a reason")
    return written


PrintedFigure = Annotated[str, BeforeValidator(_figure)]
_Filled = Annotated[str, BeforeValidator(_filled_in)]


class Decision(Part):
    decision: Annotated[Literal["accepted", "rejected"], About("Accepted or rejected. A failed check still fails.")]
    by: Annotated[_Filled, About("Who decided.")]
    reason: Annotated[_Filled, About("Why.")]
    date: Annotated[str, About("When.")] = ""
    basis: Annotated[
        str, About("The code that the comment log gives for the item. It changes with the inputs behind the item.")
    ] = ""

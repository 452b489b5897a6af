"""What a plan review adds to a wall file: the designer's submitted values, and the reviewer's decisions."""

from typing import Annotated, Literal

from pydantic import BeforeValidator

from codecheck.model.fields import About
from codecheck.model.part import Part
from codecheck.quantities import parse

MAX_SUBMITTED_VALUES = 2000


def _submitted_text(written: object) -> str:
    """A submitted value stays as text, since its last printed digit sets the tolerance of the comparison."""
    if isinstance(written, bool) or not isinstance(written, str | int | float):
        raise ValueError("must be one figure with its unit, like '2.95 kip/ft'")
    parse(str(written))
    return str(written)


def _not_blank(written: object) -> object:
    if isinstance(written, str) and not written.strip():
        raise ValueError("is empty; a decision needs a name and a reason")
    return written


SubmittedText = Annotated[str, BeforeValidator(_submitted_text)]
_NotBlank = Annotated[str, BeforeValidator(_not_blank)]


class Decision(Part):
    decision: Annotated[Literal["accepted", "rejected"], About("Accepted or rejected. A failed check still fails.")]
    by: Annotated[_NotBlank, About("Who decided.")]
    reason: Annotated[_NotBlank, About("Why.")]
    date: Annotated[str, About("When.")] = ""
    basis: Annotated[
        str, About("The code that the comment log gives for the item. It changes with the inputs behind the item.")
    ] = ""

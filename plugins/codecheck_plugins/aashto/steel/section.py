"""What the steel clauses read of a section, and how they treat bracing that the wall file does not state."""

from typing import Annotated, Protocol

from codecheck.plugin import Check, From, MissingInput, Parameters, Value, exceeds, required

LOAD_CASE = "load_case"
# The constants of Section 6. The group keeps its released name, and serves any member.
SteelConstants = Annotated[Parameters, From("pile_steel")]


class ISection(Protocol):
    """A doubly symmetric I-section in strong-axis bending. A check that needs an absent property asks for it."""

    @property
    def depth(self) -> Value | None: ...
    @property
    def flange_width(self) -> Value | None: ...
    @property
    def flange_thickness(self) -> Value | None: ...
    @property
    def web_thickness(self) -> Value | None: ...
    @property
    def area(self) -> Value | None: ...
    @property
    def moment_of_inertia(self) -> Value | None: ...
    @property
    def section_modulus(self) -> Value | None: ...
    @property
    def weak_radius_of_gyration(self) -> Value | None: ...


def clear_web(section: ISection) -> Value:
    return required(section.depth) - 2 * required(section.flange_thickness)


def flange_slenderness(section: ISection) -> Value:
    return required(section.flange_width) / (2 * required(section.flange_thickness))


def unless_bracing_is_unknown(check: Check, unstated_bracing: str | None, *, passes_if_braced: bool) -> Check:
    """A member that fails only because no bracing was assumed may be sound, so the designer is asked."""
    if unstated_bracing and passes_if_braced and exceeds(check.demand, check.capacity):
        reason = (
            f"With bracing only at the supports, CDR = {check.capacity.value / check.demand.value:.2f}. "
            "The member is adequate if its compression flange is continuously braced."
        )
        raise MissingInput(unstated_bracing, reason=reason)
    return check

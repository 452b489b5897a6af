"""What every wall file holds, whatever its type."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import Field, PrivateAttr, SerializeAsAny

from codecheck.errors import InputError, Problem
from codecheck.model.fields import About, Given, Role
from codecheck.model.part import Extension, Part, entries
from codecheck.model.review import MAX_SUBMITTED_VALUES, Decision, SubmittedText
from codecheck.units import SI_LABELS, System

FORMAT = 1
SET_ASIDE = "set_aside"
_TEXT = Role.DESCRIPTIVE


@dataclass(frozen=True)
class Origin:
    """Where a model came from: the file, its digest, its data as written, and the line of each field."""

    file: str = ""
    sha256: str = ""
    data: Mapping[str, Any] = field(default_factory=dict)
    lines: Mapping[str, int] = field(default_factory=dict)
    code_page: str = field(default="", kw_only=True)

    def problem(self, path: str, message: str) -> Problem:
        """A problem at a field's line, or at that of the nearest block around it."""
        around = path
        while around and around not in self.lines:
            around = around[: max(around.rfind("."), around.rfind("["), 0)]
        return Problem(message, self.file, self.lines.get(around), path)

    def leading_to(self, path: str, error: InputError) -> InputError:
        """The error in another file that this field names. What has no line there is put at the field."""
        return InputError(*(each if each.line else self.problem(path, str(each)) for each in error.problems))


class Project(Part):
    name: Annotated[str, About("Project name.")] = ""
    number: Annotated[str, About("Project or contract number.")] = ""
    location: Annotated[str, About("Route, county or station.")] = ""
    designer: Annotated[str, About("Who prepared the design.")] = ""
    submittal: Annotated[str, About("Submittal number or date.")] = ""


class Wall(Part):
    """One wall section. Each wall type is a subclass, which narrows `type` to its own name."""

    format: Annotated[int, Field(ge=1, le=FORMAT), About("Version of the file format: 1.", role=_TEXT)]
    type: Annotated[str, About("The wall type.", role=_TEXT)]
    id: Annotated[str, About("A short name for the wall. The file's name is used without it.", role=_TEXT)] = ""
    title: Annotated[str, About("One line that describes the wall.", role=_TEXT)] = ""
    notes: Annotated[str, About("Free text, printed in the report.", role=_TEXT)] = ""
    project: Annotated[Project | None, About("The report's project block.", role=_TEXT)] = None
    ruleset: Annotated[str | None, About("The ruleset's name or path, unless the command names one.", role=_TEXT)] = (
        None
    )
    by_others: Annotated[
        tuple[Literal["internal_stability", "structural"], ...],
        About("Parts outside this submittal. Their checks become manual.", role=_TEXT),
    ] = ()
    parameters: Annotated[
        dict[str, str | float], About("Values that the ruleset leaves open, by name.", role=Role.PROPERTY)
    ] = Field(default_factory=dict)
    confirmed: Annotated[
        tuple[str, ...], About("Fields whose unusual values have been confirmed as meant.", role=_TEXT)
    ] = ()
    extensions: Annotated[dict[str, SerializeAsAny[Extension]], About("Plugins' own inputs, by plugin.")] = Field(
        default_factory=dict
    )
    set_aside: Annotated[
        dict[str, str],
        About(
            "Schedule columns that were kept as notes but read as a load or a dimension, by heading. Each holds the "
            "verdict until it is removed, or listed under `confirmed`."
        ),
    ] = Field(default_factory=dict)
    submitted: Annotated[
        dict[str, SubmittedText],
        About(
            "The consultant's figures as printed, by identifier; a check's by ID.demand, .capacity or .ratio.",
            role=_TEXT,
        ),
    ] = Field(default_factory=dict, max_length=MAX_SUBMITTED_VALUES)
    decisions: Annotated[
        dict[str, Decision],
        About("A reviewer's decisions on manual items, failures, credits and articles, by item.", role=_TEXT),
    ] = Field(default_factory=dict)

    _origin: Origin = PrivateAttr(default_factory=Origin)

    @property
    def origin(self) -> Origin:
        return self._origin

    @property
    def system(self) -> System:
        """The units of the wall's height, or failing that of its first length."""
        lengths = [
            entry
            for entry in entries(self)
            if isinstance(entry.value, Given) and entry.value.unit.noun == "length" and entry.value.label
        ]
        lengths.sort(key=lambda entry: (entry.path != "height", not entry.path.endswith("height")))
        return "si" if lengths and lengths[0].value.label in SI_LABELS else "us"

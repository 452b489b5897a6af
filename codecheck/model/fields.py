"""Annotations that say what a wall-file field is: its help, symbol, unit, range and role."""

from enum import Enum
from typing import Any

from pydantic import Field, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from codecheck.formula.value import Symbol
from codecheck.model.annotations import choices_of
from codecheck.quantities import parse
from codecheck.units import NUMBER, Unit


class Role(Enum):
    """What it means for the verdict when no clause reads an input."""

    LOAD_OR_GEOMETRY = "load or geometry"  # the verdict is at best incomplete
    PROPERTY = "property"  # listed as unused
    DESCRIPTIVE = "descriptive"  # exempt


class Given(Symbol):
    """A quantity from a wall file. `remark` holds it as it was written."""

    __slots__ = ("label", "unusual")

    label: str
    unusual: str


class About:
    """Describes a field. A field without a role takes that of the block around it."""

    def __init__(self, help: str, *, role: Role | None = None, subscript: str = "") -> None:
        self.help = help
        self.role = role
        self.subscript = subscript

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        choices = {as_choice(choice): choice for choice in choices_of(source)}
        if not choices:
            return handler(source)

        def respell(written: Any) -> Any:
            if isinstance(written, list):
                return [respell(each) for each in written]
            return choices.get(as_choice(written), written) if isinstance(written, str) else written

        return core_schema.no_info_before_validator_function(respell, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {**handler(schema), "description": self.help}


class Measure(About):
    """A quantity with its unit. It must be above zero, unless `least` is given or it is `signed`.

    `least`, `most` and `below` bound what can exist. Outside `usual`, a value is flagged until the file confirms it.
    """

    def __init__(
        self,
        unit: Unit,
        symbol: str,
        help: str,
        *,
        least: str | float | None = None,
        most: str | float | None = None,
        below: str | float | None = None,
        signed: bool = False,
        usual: tuple[str | float, str | float] | None = None,
        role: Role | None = None,
    ) -> None:
        super().__init__(help, role=role)
        self.unit = unit
        self.symbol = symbol
        self.least, self.most, self.below = least, most, below
        self.signed = signed
        self.usual = usual

    def parse(self, text: str) -> tuple[float, str]:
        """The value in internal units, and the unit written. Sizes and the like override this."""
        return parse(text, self.unit)

    def validate(self, written: object) -> Given:
        if isinstance(written, Given):
            written = written.remark
        if isinstance(written, bool) or not isinstance(written, str | int | float):
            raise ValueError(f"must be one {self.unit.noun}, not a list or a block")
        text = str(written)
        value, label = self.parse(text)
        if fault := self._out_of_range(value):
            raise ValueError(f"'{text}' must be {fault}")
        given = Given(value, "input", self.symbol, self.unit, remark=text)
        given.label = label
        given.unusual = ""
        if self.usual and not self._bound(self.usual[0]) * 0.999 <= value <= self._bound(self.usual[1]) * 1.001:
            given.unusual = f"{text} is outside the usual range, {self.usual[0]} to {self.usual[1]}"
        return given

    def _bound(self, bound: str | float) -> float:
        return parse(bound, self.unit).value if isinstance(bound, str) else bound

    def _out_of_range(self, value: float) -> str:
        if self.least is None and not self.signed and value <= 0:
            return "above zero"
        if self.least is not None and value < self._bound(self.least):
            return f"at least {self.least}"
        if self.most is not None and value > self._bound(self.most):
            return f"at most {self.most}"
        if self.below is not None and value >= self._bound(self.below):
            return f"less than {self.below}"
        return ""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        as_written = core_schema.plain_serializer_function_ser_schema(lambda given: given and given.remark)
        return core_schema.no_info_plain_validator_function(self.validate, serialization=as_written)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        if self.unit is NUMBER or type(self) is not Measure:
            return {"type": ["number", "string"], "description": self.help}
        units = ", ".join(self.unit.spellings)
        return {"type": "string", "description": f"{self.help} With its unit: {units}."}


def default(written: str | float | dict[str, Any]) -> Any:
    """A default, written as it would be in the file. It is listed as an assumption wherever a clause reads it."""
    return Field(default=written, validate_default=True)


def as_choice(word: str) -> str:
    """A word as the models spell their choices."""
    return word.strip().lower().replace(" ", "_").replace("-", "_")

"""JSON Schemas of the files that users write."""

from collections.abc import Sequence
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema
from pydantic_core import core_schema

from codecheck.model.unstated import NOT_STATED, NOT_STATED_PATTERN
from codecheck.registry import registry
from codecheck.ruleset.file import RulesetFile

_UNSTATED = {"type": "string", "pattern": NOT_STATED_PATTERN}
_TYPE_UNSTATED = {"type": "object", "properties": {"type": _UNSTATED}, "required": ["type"]}


class _AsWritten(GenerateJsonSchema):
    """Generates the schema as files are written: with no nulls, and with a number allowed wherever text is."""

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return {"type": ["string", "number"]}

    def function_wrap_schema(self, schema: core_schema.WrapValidatorFunctionSchema) -> JsonSchemaValue:
        stated = super().function_wrap_schema(schema)
        if not schema.get("metadata", {}).get(NOT_STATED):
            return stated
        others = [_UNSTATED, *([_TYPE_UNSTATED] if "discriminator" in stated else [])]
        return {"anyOf": [stated, *others]} | {key: stated.pop(key) for key in ("description",) if key in stated}

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        described = super().default_schema(schema)
        return {key: value for key, value in described.items() if value is not None}


def wall_schema(wall_types: Sequence[str]) -> dict[str, Any]:
    """Covers the given wall types, and the inputs of every installed plugin."""
    walls = [registry().wall_types[name].model for name in wall_types]
    extensions = registry().extensions
    models = [(model, "validation") for model in (*walls, *extensions.values())]
    references, schema = models_json_schema(models, schema_generator=_AsWritten)  # type: ignore[arg-type]
    blocks = {key: {"anyOf": [references[model, "validation"], _UNSTATED]} for key, model in extensions.items()}
    for wall in walls:
        definition = schema["$defs"][references[wall, "validation"]["$ref"].rpartition("/")[2]]
        definition["properties"]["extensions"]["anyOf"][0] |= {"properties": blocks, "additionalProperties": False}
    return {
        "$schema": _AsWritten.schema_dialect,
        "title": "codecheck wall file",
        "oneOf": [references[wall, "validation"] for wall in walls],
        **schema,
    }


def ruleset_schema() -> dict[str, Any]:
    return {"$schema": _AsWritten.schema_dialect, **RulesetFile.model_json_schema(schema_generator=_AsWritten)}

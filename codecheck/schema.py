"""JSON Schemas of the files that users write."""

from collections.abc import Sequence
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema
from pydantic_core import core_schema

from codecheck.registry import registry
from codecheck.ruleset.file import RulesetFile


class _AsWritten(GenerateJsonSchema):
    """Files take no nulls, and take a number wherever they take text."""

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return {"type": ["string", "number"]}

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        described = super().default_schema(schema)
        return {key: value for key, value in described.items() if value is not None}


def wall_schema(wall_types: Sequence[str]) -> dict[str, Any]:
    """Covers the given wall types, and the inputs of every installed plugin."""
    walls = [registry().wall_types[name].model for name in wall_types]
    extensions = registry().extensions
    models = [(model, "validation") for model in (*walls, *extensions.values())]
    references, schema = models_json_schema(models, schema_generator=_AsWritten)  # type: ignore[arg-type]
    blocks = {key: references[model, "validation"] for key, model in extensions.items()}
    for wall in walls:
        definition = schema["$defs"][references[wall, "validation"]["$ref"].rpartition("/")[2]]
        definition["properties"]["extensions"] |= {"properties": blocks, "additionalProperties": False}
    return {
        "$schema": _AsWritten.schema_dialect,
        "title": "codecheck wall file",
        "oneOf": [references[wall, "validation"] for wall in walls],
        **schema,
    }


def ruleset_schema() -> dict[str, Any]:
    return {"$schema": _AsWritten.schema_dialect, **RulesetFile.model_json_schema(schema_generator=_AsWritten)}

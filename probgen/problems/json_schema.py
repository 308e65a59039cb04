"""JSON Schemas of the template and bank formats, made from the models that load them."""

from typing import Any, Literal

from pydantic.json_schema import GenerateJsonSchema
from pydantic_core.core_schema import BeforeValidatorFunctionSchema

from probgen.problems.bank_schema import BankSpec
from probgen.problems.schema import TemplateSpec


class _AsLoaded(GenerateJsonSchema):
    """Also allows the short forms that the models convert: a number for a text, one item for a list."""

    def function_before_schema(self, schema: BeforeValidatorFunctionSchema) -> dict[str, Any]:
        strict = super().function_before_schema(schema)
        if schema.get("json_schema_input_schema"):
            return strict
        short = {"string": {"type": "number"}, "array": strict.get("items")}.get(strict.get("type", ""))
        return {"anyOf": [strict, short, {"type": "null"}]} if short else strict


def json_schema(kind: Literal["template", "bank"]) -> dict[str, Any]:
    model = TemplateSpec if kind == "template" else BankSpec
    return {"$schema": _AsLoaded.schema_dialect, **model.model_json_schema(schema_generator=_AsLoaded)}

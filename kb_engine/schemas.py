"""Generates schema/ from the models. Run `python -m kb_engine.schemas` after changing one."""

import ast
import inspect
import json
from itertools import pairwise

from pydantic import BaseModel, JsonValue
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core.core_schema import ModelSchema

from kb_engine.case.model import CaseSpec
from kb_engine.files import bundled, write_text
from kb_engine.packs.ledger import Ledger
from kb_engine.packs.model import Pack, RuleFile, Vocabulary
from kb_engine.packs.terms import Language, Meanings
from kb_engine.results.model import Result
from kb_engine.results.structure import StructureResult

MODELS: dict[str, type[BaseModel]] = {
    "rules": RuleFile,
    "pack": Pack,
    "vocabulary": Vocabulary,
    "case": CaseSpec,
    "result": Result,
    "structure": StructureResult,
    "ledger": Ledger,
    "language": Language,
    "meanings": Meanings,
}


def _without_titles(schema: JsonSchemaValue) -> JsonSchemaValue:
    """Pydantic's titles only repeat the names. A field that is itself named `title` stays."""

    def cleaned(value: JsonValue) -> JsonValue:
        if isinstance(value, list):
            return [cleaned(item) for item in value]
        return _without_titles(value) if isinstance(value, dict) else value

    return {key: cleaned(value) for key, value in schema.items() if key != "title" or not isinstance(value, str)}


def _field_docs(model: type) -> dict[str, str]:
    """The docstring under each field. Pydantic can read these too, but would then parse the source at every start."""
    docs = {}
    for base in reversed(model.__mro__):
        if base.__module__.startswith("kb_engine"):
            (source,) = ast.parse(inspect.getsource(base)).body
            for pair in pairwise(getattr(source, "body", [])):
                match pair:
                    case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(text))):
                        docs[name] = inspect.cleandoc(text)
    return docs


class _Documented(GenerateJsonSchema):
    def model_schema(self, schema: ModelSchema) -> JsonSchemaValue:
        described = super().model_schema(schema)
        for name, text in _field_docs(schema["cls"]).items():
            described["properties"][name].setdefault("description", text)
        return described


def schema_of(name: str) -> JsonSchemaValue:
    schema = MODELS[name].model_json_schema(schema_generator=_Documented)
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **_without_titles(schema)}


if __name__ == "__main__":
    for schema_name in MODELS:
        text = json.dumps(schema_of(schema_name), indent=1, ensure_ascii=False) + "\n"
        write_text(bundled("schema") / f"{schema_name}.schema.json", text)

"""Generates schema/ from the models. Run `python -m kb_engine.schemas` after changing one."""

import json
from typing import Any

from pydantic import BaseModel

from kb_engine.case.model import CaseSpec
from kb_engine.files import bundled, write_text
from kb_engine.packs.ledger import Ledger
from kb_engine.packs.model import Pack, RuleFile, Vocabulary
from kb_engine.results.model import Result

MODELS: dict[str, type[BaseModel]] = {
    "rules": RuleFile,
    "pack": Pack,
    "vocabulary": Vocabulary,
    "case": CaseSpec,
    "result": Result,
    "ledger": Ledger,
}


def _without_titles(schema: Any) -> Any:
    """Pydantic's titles only repeat the names."""
    if isinstance(schema, dict):
        return {
            key: _without_titles(value) for key, value in schema.items() if key != "title" or not isinstance(value, str)
        }
    return [_without_titles(item) for item in schema] if isinstance(schema, list) else schema


def schema_of(name: str) -> dict[str, Any]:
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **_without_titles(MODELS[name].model_json_schema()),
    }


if __name__ == "__main__":
    for schema_name in MODELS:
        text = json.dumps(schema_of(schema_name), indent=1, ensure_ascii=False) + "\n"
        write_text(bundled("schema") / f"{schema_name}.schema.json", text)

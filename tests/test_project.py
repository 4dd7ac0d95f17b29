"""Generated files are current, the docs hold when run, and the engine keeps its layers."""

import ast
import json
import re
import runpy
import shlex
import shutil

import jsonschema
import pytest
from support import EXAMPLES, ROOT, run_cli

from kb_engine.packs.catalog import open_catalog
from kb_engine.schemas import MODELS, schema_of
from kb_engine.yaml_files import read_document

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
LAYERS = [
    *(
        "errors",
        "text",
        "numeric",
        "stops",
        "roots",
        "files",
        "decoding",
        "datafiles",
        "tables",
        "yaml_files",
        "formula",
        "counting",
        "packs",
        "inference",
        "curves",
        "case",
    ),
    *(
        "resolution",
        "loading",
        "evaluation",
        "results",
        "fracture",
        "analysis",
        "lookup",
        "batching",
        "structures",
        "database",
        "views",
        "schemas",
        "api",
        "web",
    ),
]
SOURCES = [
    path for path in sorted((ROOT / "kb_engine").rglob("*.py")) if not path.relative_to(ROOT).parts[1].startswith("__")
]


def read(path):
    return path.read_text(encoding="utf-8")


@pytest.mark.parametrize("name", MODELS)
def test_the_schemas_are_current(name):
    assert json.loads(read(ROOT / "schema" / f"{name}.schema.json")) == schema_of(name), (
        "run python -m kb_engine.schemas"
    )


def test_the_generated_pages_are_current():
    for name, text in runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]().items():
        assert read(ROOT / "docs" / name) == text, "run python docs/generate.py"


def test_rule_files_and_examples_name_their_schema():
    for path in [*(ROOT / "rules").rglob("*.yaml"), *EXAMPLES.rglob("*.yaml")]:
        named = re.match(r"# yaml-language-server: \$schema=(\S+)", read(path))
        assert named, path
        schema = json.loads(read(path.parent / named[1]))
        if EXAMPLES in path.parents:
            jsonschema.Draft202012Validator(schema).validate(read_document(path).data)


def test_every_joint_type_has_a_sketch():
    for joint in open_catalog().book("bsk").joint_types.values():
        assert (ROOT / "rules" / "sketches" / f"{joint.sketch}.svg").is_file()


def test_links_in_the_docs_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r"\]\((?!http|#)([^)#]+)", read(page)):
            assert (page.parent / target).exists(), (page.name, target)


@pytest.mark.parametrize("name", ["README.md", "docs/audit.md", "docs/database.md"])
def test_commands_in_the_docs_run_and_print_what_is_shown(name, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    runs = re.findall(r"^\$ fatigue-kb (.*)\n((?:(?!\$ |```).*\n)*)", read(ROOT / name), re.MULTILINE)
    assert runs
    for command, shown in runs:
        arguments, _, saved = command.partition("  #")[0].partition(" > ")
        ran = run_cli(*shlex.split(arguments), stdin="1\n22\n")
        assert ran.status == 0, (command, ran.err)
        if saved:
            (tmp_path / saved).write_text(ran.out)
        assert set(shown.splitlines()) <= {*ran.out.splitlines(), "…"}


def test_the_python_in_the_docs_runs():
    scope = {}
    exec(re.search(r"```python\n(.*?)```", read(ROOT / "docs" / "commands.md"), re.DOTALL)[1], scope)
    assert scope["allowed"] > 60


def test_imports_run_one_way():
    for path in SOURCES:
        own = path.relative_to(ROOT).parts[1].removesuffix(".py")
        for node in ast.walk(ast.parse(read(path))):
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("kb_engine."):
                assert LAYERS.index(node.module.split(".")[1]) <= LAYERS.index(own), (path, node.module)


def test_the_engine_names_no_design_code():
    for path in [*SOURCES, *(ROOT / "cli").glob("*.py")]:
        assert not re.search(r"199[1-4]-|5400|\bbsk\b|eurocode", read(path), re.IGNORECASE), path

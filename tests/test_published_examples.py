"""Each file in examples/published/ cites its source and states, in `# expect` lines, what the source gives."""

import json
import re

import pytest
from support import EXAMPLES, run_cli

EXPECTATION = re.compile(r"^# expect (.+?): (\{.*\})$", re.MULTILINE)
RUNS = [
    pytest.param(path, command.split(), json.loads(expected), id=f"{path.stem}: {command}")
    for path in sorted((EXAMPLES / "published").glob("*.yaml"))
    for command, expected in EXPECTATION.findall(path.read_text(encoding="utf-8"))
]


def at(document, path):
    for key in path.split("."):
        if isinstance(document, list):
            document = document[int(key)] if key.isdigit() else next(item for item in document if item["id"] == key)
        else:
            document = document[key]
    return document


@pytest.mark.parametrize(("path", "command", "expected"), RUNS)
def test_published_answer(path, command, expected):
    document = run_cli(command[0], path, *command[1:], "--json").json
    for key, value in expected.items():
        assert at(document, key) == (value if isinstance(value, str) else pytest.approx(value, rel=2e-3)), key


def test_the_expectations_were_found():
    numbers = {number for run in RUNS for number in re.findall(r"\b[eb]\d+\b", run.values[0].stem)}
    assert numbers >= {"b1", *(f"e{number}" for number in range(1, 14))}

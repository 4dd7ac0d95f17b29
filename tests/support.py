"""What many tests share."""

import contextlib
import io
import json
import re
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

from kb_engine.cli.main import run

import kb_engine

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
EN, BSK, BS = "en1993-1-9", "bsk", "bs5400-10"
AISC = "aisc360"


@dataclass
class Ran:
    status: int
    out: str
    err: str

    @property
    def json(self):
        def refuse(constant):
            raise AssertionError(f"{constant} is not strict JSON")

        return json.loads(self.out, parse_constant=refuse)


def run_cli(*args, stdin=None):
    """Runs the command in this process."""
    out, err = io.StringIO(), io.StringIO()
    with (
        mock.patch("sys.argv", ["fatigue-kb", *map(str, args)]),
        mock.patch("sys.stdin", io.StringIO(stdin or "")),
        mock.patch.dict("os.environ", {"COLUMNS": "110"}),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(err),
    ):
        try:
            run()
            status = 0
        except SystemExit as stop:
            status = stop.code or 0
    return Ran(status, out.getvalue(), err.getvalue())


def case(joint, loading=None, code=EN, overlays=(), **design):
    """With no partial factor, unless the design names one or what chooses it."""
    if not design.keys() & {"gamma_Mf", "assessment_method", "safety_class"} and code not in (BS, AISC):
        design["gamma_Mf"] = 1
    return {"code": code, "overlays": list(overlays), "joint": joint, "design": design, "loading": loading}


def check(*args, **design):
    return kb_engine.check(case(*args, **design))


def constant(stress_range, cycles=1e6, **more):
    return {"stress_range": stress_range, "cycles": cycles, **more}


def spectrum(*blocks, **more):
    return {"spectrum": [constant(*block) for block in blocks], **more}


def asked(result):
    return [question.fact for question in result.questions]


def factor(result, quantity):
    return next(item.value for item in result.governing.factors if item.quantity == quantity)


def walk_through(folder):
    """Writes the files of the walk-through in docs/writing-rules.md, and returns its commands."""
    page = (ROOT / "docs" / "writing-rules.md").read_text(encoding="utf-8")
    for name, text in re.findall(r"Save this as `(.+?)`:\n\n```yaml\n(.*?)```", page, re.DOTALL):
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return [line.split()[2:] for line in page.splitlines() if line.startswith("$ fatigue-kb")]


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def unread(result):
    return [item.key for item in result.unused if item.blocks]

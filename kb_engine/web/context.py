"""What every route shares: the rules to work under, and the ways to answer."""

import json
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Annotated
from urllib.parse import quote

from fastapi import Depends, Request
from fastapi.responses import HTMLResponse, Response

from kb_engine.packs.settings import Settings
from kb_engine.results.wording import EVIDENCE, VERDICTS
from kb_engine.views.report import Format, release
from kb_engine.views.templating import environment

if TYPE_CHECKING:
    from jinja2 import Environment

FOLDER = Path(__file__).parent
BAD_INPUT = 422
REPORT_TYPES: dict[Format, str] = {"html": "text/html", "md": "text/markdown"}


def _settings(request: Request) -> Settings:
    """Opened for each request, so that an edited pack or ledger is never served stale."""
    return Settings.of(**request.app.state.options)


Rules = Annotated[Settings, Depends(_settings)]


def detail_url(code: str, detail: str) -> str:
    return f"/details/{quote(code, safe='@')}/{quote(detail)}"


def sketch_url(code: str, name: str) -> str:
    return f"/sketches/{quote(code, safe='@')}/{quote(name)}.svg"


@cache
def _templates() -> "Environment":
    made = environment(FOLDER / "templates")
    made.globals |= {"detail_url": detail_url, "sketch_url": sketch_url, "release": release()}
    made.globals |= {"EVIDENCE": EVIDENCE, "VERDICTS": VERDICTS}
    return made


def page(template: str, status: int = 200, **values: object) -> HTMLResponse:
    html = _templates().get_template(template).render(**values)
    return HTMLResponse(html.encode(errors="replace"), status)


def as_json(data: object, status: int = 200) -> Response:
    return Response(json.dumps(data, allow_nan=False), status, media_type="application/json")


def download(name: str, content: str | bytes, media_type: str) -> Response:
    """`name` is plain ASCII."""
    body = content.encode(errors="replace") if isinstance(content, str) else content
    return Response(body, media_type=media_type, headers={"content-disposition": f'attachment; filename="{name}"'})

"""Puts the pages and the API together, and turns every refusal into a message."""

from typing import Unpack

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import Response
from starlette.exceptions import HTTPException

from kb_engine.errors import InputError
from kb_engine.packs.settings import Options, Settings
from kb_engine.views.report import release
from kb_engine.web import api, browsing, check_page, finding
from kb_engine.web.context import BAD_INPUT, as_json, page
from kb_engine.web.guard import MAX_BODY, Guard
from kb_engine.web.time_limit import Setup, TimeLimit, Workers


def create_app(*, max_body: int = MAX_BODY, time_limit: float | None = None, **options: Unpack[Options]) -> FastAPI:
    """The options are the server's. No request can add to them. With no time limit, all runs in this process."""
    Settings.of(**options).catalog.books()  # A faulty pack is told of now, and not at the first request.
    setup = Setup(options, max_body)
    app = routed_app(setup)
    if time_limit is not None:
        app.state.workers = Workers(setup)
        app.add_middleware(TimeLimit, workers=app.state.workers, seconds=time_limit, refuse=_refuse)
    app.add_middleware(Guard, max_body=max_body)
    return app


def routed_app(setup: Setup) -> FastAPI:
    """The routes alone, as a worker has them."""
    app = FastAPI(
        title="fatigue-kb",
        version=release(),
        description="Each operation gives what the command of the same name prints with --json.",
        docs_url=None,
        redoc_url=None,
    )
    app.state.options, app.state.max_body = setup.options, setup.max_body
    app.include_router(api.router)
    for pages in (finding, browsing, check_page):
        app.include_router(pages.router, include_in_schema=False)
    for kind in (InputError, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, _refuse)
    return app


def _refuse(request: Request, error: Exception) -> Response:
    status, headers = BAD_INPUT, None
    if isinstance(error, RequestValidationError):
        fault = error.errors()[0]
        key = "" if fault["type"] == "json_invalid" else ".".join(map(str, fault["loc"][1:]))
        cause = fault["msg"].removeprefix("Value error, ")
        problem = InputError(
            f"{cause}." if key else f"send a JSON object as application/json ({cause}).", key=key or None
        )
    elif isinstance(error, HTTPException):
        status, problem, headers = error.status_code, InputError(error.detail), error.headers
    elif isinstance(error, InputError):
        problem = error
    else:
        status, problem = 500, InputError("a fault in fatigue-kb itself. The server's terminal has the details.")
    if request.scope["path"].startswith("/api/"):
        response = as_json({"error": str(problem), "key": problem.key, "place": problem.place}, status)
    else:
        response = page("problem.html", status, message=str(problem), missing=status == 404)
    response.headers.update(headers or {})
    return response

"""Check and compare: one form, its result, and the downloads."""

import re
from collections.abc import Iterable, Sequence
from typing import Annotated

from fastapi import APIRouter, Depends, Request
from fastapi.responses import Response
from starlette.datastructures import UploadFile

from kb_engine.analysis.compare import Comparison, compare
from kb_engine.analysis.running import run_check, run_crack
from kb_engine.case.source import CaseSource
from kb_engine.errors import InputError
from kb_engine.packs.settings import Settings
from kb_engine.results.model import Result
from kb_engine.views.calculation import document_of
from kb_engine.views.report import render_report
from kb_engine.web.api_models import decoded
from kb_engine.web.case_files import base_name, opened_case, saved_case
from kb_engine.web.context import BAD_INPUT, REPORT_TYPES, Rules, download, page
from kb_engine.web.entries import MAIN, Entries
from kb_engine.web.form import OPEN, Form

router = APIRouter()

Item = tuple[str, str | tuple[str, bytes]]
"""A field's name, and its text or its file's name and content."""
_LISTS = ("overlays", "codes", "asked")
_ANY_LOADING = {"stress_range": 10, "cycles": 1e6}
"""Draws out the questions that only a loading raises, so that the form can ask them from the start."""
UPLOAD_SHARE = 3 / 8
"""Of the limit on a body. Files come back with each post in base64, and another may come with them."""


async def _items(request: Request) -> list[Item]:
    if request.method == "GET":
        return list(request.query_params.multi_items())
    items: list[Item] = []
    async with request.form(max_files=60, max_fields=3000, max_part_size=request.app.state.max_body) as form:
        for name, value in form.multi_items():
            if not isinstance(value, UploadFile):
                items.append((name, value))
            elif value.filename:
                items.append((name, (base_name(value.filename), await value.read())))
    return items


@router.api_route("/check", methods=["GET", "POST"])
@router.api_route("/compare", methods=["GET", "POST"])
def check(request: Request, settings: Rules, items: Annotated[list[Item], Depends(_items)]) -> Response:
    catalog, comparing = settings.catalog, request.scope["path"] == "/compare"
    entries = Entries({"code": catalog.codes()[0].id, f"{MAIN}.form": "constant"})
    subject: Result | Comparison | None = None
    foreseen: Sequence[Result] = ()
    problem = None
    try:
        _enter_text(entries, items)
        _enter_files(entries, items, int(request.app.state.max_body * UPLOAD_SHARE))
        if case_files := dict(value for name, value in items if name == OPEN and isinstance(value, tuple)):
            try:
                entries = opened_case(case_files, catalog)
            except InputError as error:
                raise InputError(str(error), key=OPEN) from None
        source = entries.source(catalog, comparing=comparing)
        subject = _run(source, entries, settings, comparing)
        if entries["download"]:
            return _download(entries["download"], source, subject, settings)
        if not source.spec.loading and not source.spec.crack:
            foreseen = _results(_run(source.changed({MAIN: _ANY_LOADING}), entries, settings, comparing))
    except InputError as error:
        subject, problem = None, error
    results = _results(subject) if subject else ()
    form = Form(entries, catalog, [*results, *foreseen], comparing=comparing)
    if problem:
        form.place(problem)
    # A link that brings no loading opens the form; there is nothing to judge yet.
    shown = subject if request.method == "POST" or any(MAIN in result.case for result in results) else None
    document = document_of(shown, catalog, on_page=True) if shown else None
    return page("check.html", BAD_INPUT if problem else 200, form=form, document=document)


def _enter_text(entries: Entries, items: Iterable[Item]) -> None:
    for name, value in items:
        if isinstance(value, str) and name in _LISTS:
            entries.lists.setdefault(name, []).append(value)
        elif isinstance(value, str) and name != "kept":
            entries.values[name] = re.sub(r"\r\n?", "\n", value)


def _enter_files(entries: Entries, items: list[Item], limit: int) -> None:
    def refusal(field: str) -> InputError:
        return InputError(f"the page takes {limit:,} bytes of files in all. The command reads larger ones.", key=field)

    for field, value in items:
        if field == "kept" and isinstance(value, str):
            content, _, name = value.partition(":")
            entries.files[base_name(name)] = decoded(content, field)
    if sum(len(value[1]) for field, value in items if field == OPEN and isinstance(value, tuple)) > limit:
        raise refusal(OPEN)
    for field, value in items:
        if isinstance(value, tuple) and field.endswith(".upload"):
            (name, data), key = value, f"{field.removesuffix('.upload')}.file"
            entries.values.pop(key, None)
            entries.files = entries.used_files()
            if len(data) + sum(map(len, entries.files.values())) > limit:
                raise refusal(field)
            # Another loading may hold a different file of the same name.
            while entries.files.get(name, data) != data:
                name = f"another {name}"
            entries.values[key], entries.files[name] = name, data


def _run(source: CaseSource, entries: Entries, settings: Settings, comparing: bool) -> Result | Comparison:
    if not comparing:
        return (run_crack if source.spec.crack else run_check)(source, settings)
    own = entries["code"]
    ticked = entries.lists.get("codes", [])
    others = [code for code in ticked if code not in (own, own.partition("@")[0])]
    return compare(source, [*([own] if own else []), *others] if ticked else None, settings)


def _results(subject: Result | Comparison) -> Sequence[Result]:
    return [subject] if isinstance(subject, Result) else subject.results


def _download(wanted: str, source: CaseSource, subject: Result | Comparison, settings: Settings) -> Response:
    stem = re.sub(r"[^a-z0-9]+", "-", source.spec.title.lower())[:60].strip("-") or "case"
    for form, media_type in REPORT_TYPES.items():
        if wanted in (form, f"full.{form}"):
            full = wanted != form
            report = render_report(subject, form, settings.catalog, full=full)
            return download(f"{stem}{'-full' if full else ''}.{form}", report, media_type)
    suffix, content, media_type = saved_case(source)
    return download(stem + suffix, content, media_type)

"""Check and compare: one form, its result, and the downloads."""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Annotated

from fastapi import APIRouter, Depends, Request
from fastapi.responses import Response

from kb_engine.analysis.compare import Comparison
from kb_engine.analysis.running import run_check, run_crack
from kb_engine.case.assembly import one_case
from kb_engine.case.source import CaseSource
from kb_engine.errors import InputError, quote
from kb_engine.packs.settings import Settings
from kb_engine.results.model import Result
from kb_engine.results.structure import JointResult, StructureResult
from kb_engine.structures.comparison import StructureComparison, compare_whole
from kb_engine.structures.run import run_whole
from kb_engine.views.calculation import document_of
from kb_engine.views.report import render_report
from kb_engine.web.case_files import opened_case, saved_case
from kb_engine.web.context import BAD_INPUT, REPORT_TYPES, Rules, download, page
from kb_engine.web.crossing import crossing_of
from kb_engine.web.entries import EDITING, JOINTS, MAIN, Entries
from kb_engine.web.form import OPEN, Form
from kb_engine.web.posted import Posted, enter_files, enter_text, posted_items
from kb_engine.web.refusals import refuse, row_at_fault
from kb_engine.web.spot import part_of
from kb_engine.web.time_limit import OUT_OF_TIME, STOPPED
from kb_engine.web.unused import clear
from kb_engine.yaml_files import ParsedMapping

router = APIRouter()

Subject = Result | StructureResult | Comparison | StructureComparison
_ANY_LOADING = {"stress_range": 10, "cycles": 1e6}
"""Draws out the questions that only a loading raises, so that the form can ask them from the start."""
UPLOAD_SHARE = 3 / 8
"""Of the limit on a body. Files come back with each post in base64, and another may come with them."""


@router.api_route("/check", methods=["GET", "POST"])
@router.api_route("/compare", methods=["GET", "POST"])
def check(request: Request, settings: Rules, items: Annotated[list[Posted], Depends(posted_items)]) -> Response:
    catalog, comparing = settings.catalog, request.scope["path"] == "/compare"
    entries = Entries({"code": catalog.codes()[0].id, f"{MAIN}.form": "constant"})
    enter_text(entries, items)
    command, wanted = entries.values.pop("do", ""), entries.values.pop("download", "")
    chosen = {name: entries.values.pop(f"plot.{name}", "") for name in ("joint", "vehicle", "lane", "open")}
    cleared = entries.values.pop("clear", "").split()
    row = entries.obey(command)
    stopped = request.scope.get(STOPPED)
    subject, source, problem = None, None, None
    is_withheld = False
    try:
        enter_files(entries, items, int(request.app.state.max_body * UPLOAD_SHARE))
        entries = _opened(items, settings) or entries
        if stopped:
            raise InputError(stopped)
        if cleared:
            clear(entries, Form(entries, catalog, comparing=comparing).unused, cleared)
        # A command only changes the form, which need not be complete yet.
        if not command:
            form = Form(entries, catalog, comparing=comparing)
            source = form.source()
            if wanted == "case":
                suffix, content, media_type = saved_case(source)
                return download(_stem(source) + suffix, content, media_type)
            subject = _run(source, form, settings)
            is_withheld = bool(form.unused) and any(it.outcome == "pass" for it in _results(subject))
            if wanted and not is_withheld and (report := _report(wanted, source, subject, settings)):
                return report
    except InputError as error:
        subject, problem = None, error
    results = _results(subject) if subject else []
    unsettled = [it.id for it in results if isinstance(it, JointResult) and it.questions]
    _choose_joint(entries, problem, unsettled)
    asking = [] if stopped else _asking(Form(entries, catalog, comparing=comparing), results, settings)
    form = Form(entries, catalog, asking, comparing=comparing, unsettled=unsettled)
    # A link that brings no loading opens the form; there is nothing to judge yet.
    shown = subject if request.method == "POST" or any(MAIN in result.case for result in results) else None
    shown = None if is_withheld else shown
    return page(
        "check.html",
        OUT_OF_TIME if stopped else BAD_INPUT if problem else 200,
        form=form,
        refusal=refuse(form, problem) if problem else None,
        stopped=stopped,
        is_withheld=is_withheld,
        focus=next((name for name in form.fields if row and name.startswith(f"{row}.")), None),
        document=document_of(shown, catalog, on_page=True) if shown else None,
        crossing=crossing_of(source, results, chosen, catalog) if shown and source else None,
    )


def _opened(items: Sequence[Posted], settings: Settings) -> Entries | None:
    sent = [value for name, value in items if name == OPEN and isinstance(value, tuple)]
    files = dict(sent)
    try:
        for name in (name for name, data in sent if files[name] != data):
            raise InputError(f"two of these files are called {quote(name)}. Rename one.")
        return opened_case(files, settings.catalog) if files else None
    except InputError as error:
        raise InputError(str(error), key=OPEN) from None


def _run(source: CaseSource, form: Form, settings: Settings) -> Subject:
    if form.comparing:
        own = form.entries["code"]
        others = [code for code in form.codes if code not in (own, own.partition("@")[0])]
        return compare_whole(source, [*([own] if own else []), *others], settings)
    is_cracked = source.spec.joints is None and one_case(source, settings.catalog).spec.crack
    return run_whole(source, settings, run_crack if is_cracked else run_check)


def _results(subject: Subject) -> list[Result]:
    wholes = [subject] if isinstance(subject, Result | StructureResult) else subject.results
    return [one for whole in wholes for one in ([whole] if isinstance(whole, Result) else whole.joints)]


def _choose_joint(entries: Entries, problem: InputError | None, unsettled: Sequence[str]) -> None:
    """Shows the fields of the joint that has an error, or else of one that needs facts."""
    rows = {entries[f"{row}.id"]: row for row in entries.rows(JOINTS)}
    waiting = [rows[name] for name in unsettled if name in rows]
    if problem and (row := row_at_fault(problem, entries)):
        entries.values[EDITING] = row
    elif waiting and entries[EDITING] not in waiting:
        entries.values[EDITING] = waiting[0]


def _asking(form: Form, results: Sequence[Result], settings: Settings) -> list[Result]:
    """The results whose questions the form puts: of the joint that is shown, as far as it can be tried."""
    case, rows, editing = dict(form.case), form.entries.rows(JOINTS), form.entries[EDITING]
    found = list(results)
    if editing in rows:
        case[JOINTS] = [case[JOINTS][rows.index(editing)]]
        found = [it for it in results if isinstance(it, JointResult) and it.id == form.entries[f"{editing}.id"]]
    if not found:
        with suppress(InputError):
            found = _results(_run(form.source(case), form, settings))
    if not any(MAIN in result.case or "crack" in result.case for result in found):
        with suppress(InputError):
            found += _results(_run(form.source(_with_any_loading(case, editing in rows)), form, settings))
    return found


def _with_any_loading(case: ParsedMapping, has_joint: bool) -> ParsedMapping:
    def unloaded(layer: ParsedMapping, *more: str) -> ParsedMapping:
        return {key: layer[key] for key in ("joint", "design", "variables", *more) if key in layer}

    trial = unloaded(case, "code", "overlays") | {MAIN: _ANY_LOADING}
    per_code = part_of(case, "per_code")
    if per_code:
        trial["per_code"] = {code: unloaded(part_of(per_code, code)) for code in per_code}
    return trial | {JOINTS: [unloaded(case[JOINTS][0], "id")]} if has_joint else trial


def _stem(source: CaseSource) -> str:
    return re.sub(r"[^a-z0-9]+", "-", source.spec.title.lower())[:60].strip("-") or "case"


def _report(wanted: str, source: CaseSource, subject: Subject, settings: Settings) -> Response | None:
    for form, media_type in REPORT_TYPES.items():
        if wanted in (form, f"full.{form}"):
            full = wanted != form
            report = render_report(subject, form, settings.catalog, full=full)
            return download(f"{_stem(source)}{'-full' if full else ''}.{form}", report, media_type)
    return None

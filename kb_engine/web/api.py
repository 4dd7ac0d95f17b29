"""The JSON API."""

from dataclasses import replace

from fastapi import APIRouter, HTTPException
from fastapi.responses import Response

from kb_engine.analysis import explain as explaining
from kb_engine.analysis import solve as solving
from kb_engine.analysis.compare import Comparison
from kb_engine.analysis.detail_card import DetailCard, detail_card
from kb_engine.analysis.review import book_of
from kb_engine.analysis.running import run_case, run_check, run_crack, run_resolve
from kb_engine.case.source import CaseSource
from kb_engine.counting import count_cycles
from kb_engine.datafiles import Upload
from kb_engine.errors import InputError
from kb_engine.loading.counted import count_file
from kb_engine.lookup import DetailList, search_details
from kb_engine.packs.settings import Settings
from kb_engine.results.model import Result
from kb_engine.results.structure import StructureResult
from kb_engine.structures.comparison import StructureComparison, compare_whole
from kb_engine.structures.explaining import explain_case
from kb_engine.structures.members import chosen
from kb_engine.structures.run import run_whole
from kb_engine.views.report import render_report
from kb_engine.web.api_models import (
    CaseRequest,
    CompareRequest,
    Counted,
    CountRequest,
    ExplainRequest,
    Problem,
    ReportRequest,
    SolveRequest,
)
from kb_engine.web.context import BAD_INPUT, REPORT_TYPES, Rules, as_json, download
from kb_engine.web.time_limit import OUT_OF_TIME

router = APIRouter(
    prefix="/api",
    responses={
        BAD_INPUT: {"model": Problem, "description": "Bad input"},
        "4XX": {"model": Problem, "description": "Refused: a foreign host or site, no such thing, or too large"},
        OUT_OF_TIME: {"model": Problem, "description": "Stopped at the time limit"},
    },
    generate_unique_id_function=lambda route: route.name,
)


def _opened(body: CaseRequest, settings: Settings) -> tuple[CaseSource, Settings]:
    level = body.require_evidence or settings.require_evidence
    return body.source(), replace(settings, require_evidence=level, joint_id=body.id)


def _one_joint(body: CaseRequest, settings: Settings) -> tuple[CaseSource, Settings]:
    source, settings = _opened(body, settings)
    if body.id is None and source.spec.joints is not None:
        raise InputError("the case is a structure, and this takes one joint. Name it in id.", key="joints")
    return source if body.id is None else chosen(source, body.id, settings.catalog), replace(settings, joint_id=None)


def card_of(settings: Settings, code: str, detail: str) -> DetailCard:
    try:
        return detail_card(book_of(settings.catalog, code), detail, settings.ledger)
    except InputError as error:
        raise HTTPException(404, error.cause) from None


@router.get("/details", response_model=DetailList)
def details(settings: Rules, words: str = "", code: str | None = None, type: str | None = None) -> Response:
    """Search the catalogue."""
    return as_json(search_details(settings.catalog, words, code, type).to_dict())


@router.get("/show/{code}/{detail:path}", response_model=DetailCard)
def show(settings: Rules, code: str, detail: str) -> Response:
    """One detail: rows, conditions, requirements, curve, citation and evidence."""
    return as_json(card_of(settings, code, detail).to_dict())


@router.post("/resolve", response_model=Result | StructureResult)
def resolve(settings: Rules, body: CaseRequest) -> Response:
    """The joint's details and categories, or the questions that remain."""
    return as_json(run_whole(*_opened(body, settings), run_resolve).to_dict())


@router.post("/check", response_model=Result | StructureResult)
def check(settings: Rules, body: CaseRequest) -> Response:
    """Resolve the joint and verify it. A check that fails or is undetermined is still a 200: read `outcome`."""
    return as_json(run_whole(*_opened(body, settings), run_check).to_dict())


@router.post("/compare", response_model=Comparison | StructureComparison)
def compare(settings: Rules, body: CompareRequest) -> Response:
    """The case under each code, and why the answers differ."""
    source, settings = _opened(body, settings)
    return as_json(compare_whole(source, body.codes, settings).to_dict())


@router.post("/solve", response_model=solving.Solution)
def solve(settings: Rules, body: SolveRequest) -> Response:
    """The value at which the check just passes."""
    source, settings = _one_joint(body, settings)
    return as_json(solving.solve(source, body.target, settings, body.between).to_dict())


@router.post("/explain", response_model=explaining.Explanation | explaining.WhyNot)
def explain(settings: Rules, body: ExplainRequest) -> Response:
    """The tree of steps behind a result or one quantity, or what ruled a detail out."""
    source, settings = (_one_joint if body.why_not else _opened)(body, settings)
    if body.why_not:
        return as_json(explaining.why_not(source, body.why_not, settings).to_dict())
    return as_json(explain_case(source, body.quantity, settings)[0].to_dict())


@router.post("/crack", response_model=Result)
def crack(settings: Rules, body: CaseRequest) -> Response:
    """Assess a cracked joint."""
    return as_json(run_crack(*_one_joint(body, settings)).to_dict())


@router.post("/count", response_model=Counted)
def count(body: CountRequest) -> Response:
    """Rainflow-count a stress history."""
    options = body.read.model_dump(exclude_none=True)
    if body.file and body.samples is None:
        return as_json(count_file(Upload("file", body.file.data("file")), body.residue, options))
    if body.samples is None or body.file:
        raise InputError("give one of samples and file.")
    if options:
        raise InputError("goes only with a file; samples are in MPa.", key="read")
    counted = count_cycles(body.samples, body.residue or "half_cycles")
    return as_json({**counted.to_dict(), "assumptions": [], "unused": [], "notes": []})


@router.post(
    "/report",
    response_class=Response,
    responses={200: {"content": {kind: {"schema": {"type": "string"}} for kind in REPORT_TYPES.values()}}},
)
def report(settings: Rules, body: ReportRequest) -> Response:
    """A calculation report, in HTML or Markdown."""
    source, settings = _opened(body, settings)
    wants_comparison = body.compare or body.codes
    subject = compare_whole(source, body.codes, settings) if wants_comparison else run_whole(source, settings, run_case)
    text = render_report(subject, body.format, settings.catalog, full=body.full)
    return download(f"report.{body.format}", text, REPORT_TYPES[body.format])

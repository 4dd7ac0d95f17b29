"""Runs one case under one code."""

from collections.abc import Callable

from kb_engine.case.assembly import one_case
from kb_engine.case.binding import bind
from kb_engine.case.source import CaseSource
from kb_engine.evaluation.assessment import assess, classify
from kb_engine.packs.settings import Settings
from kb_engine.results.build import to_result
from kb_engine.results.model import Result

Runner = Callable[[CaseSource, Settings], Result]


def run_resolve(source: CaseSource, settings: Settings) -> Result:
    source = one_case(source, settings.catalog)
    with source.locating():
        return to_result(classify(bind(source, settings.catalog)), "resolve", settings)


def run_check(source: CaseSource, settings: Settings) -> Result:
    source = one_case(source, settings.catalog)
    with source.locating():
        return to_result(assess(bind(source, settings.catalog)), "check", settings)


def run_crack(source: CaseSource, settings: Settings) -> Result:
    from kb_engine.fracture.result import assess_crack

    source = one_case(source, settings.catalog)
    with source.locating():
        return assess_crack(source, settings)


def run_case(source: CaseSource, settings: Settings) -> Result:
    """Whatever the case holds enough for."""
    source = one_case(source, settings.catalog)
    if source.spec.crack:
        return run_crack(source, settings)
    if source.spec.loading:
        return run_check(source, settings)
    return run_resolve(source, settings)

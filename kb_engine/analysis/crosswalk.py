"""Everyday joints, described once and resolved under every code."""

from collections.abc import Iterator

from kb_engine.analysis.running import run_resolve
from kb_engine.case.source import read_case
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.model import CommonJoint
from kb_engine.packs.reading import common_joints
from kb_engine.packs.settings import Settings
from kb_engine.results.model import Result


def crosswalk(catalog: Catalog) -> Iterator[tuple[str, CommonJoint, dict[str, Result]]]:
    """Each joint's name, its description, and its result under each code that has details."""
    codes = [pack.id for pack in catalog.codes() if catalog.book(pack.key).entries]
    for name, common in common_joints().items():
        cases = {code: read_case({"code": code, "joint": common.under(code)}) for code in codes}
        yield name, common, {code: run_resolve(case, Settings(catalog)) for code, case in cases.items()}

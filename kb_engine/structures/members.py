"""The plain case of each joint of a structure, from its list or its table."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from kb_engine.case.assembly import finished, for_its_code, listed_joints, one_case, with_joint
from kb_engine.case.binding import CLASSIFIERS
from kb_engine.case.model import JointsTable
from kb_engine.case.source import CaseSource
from kb_engine.errors import InputError, quote, suggest
from kb_engine.packs.catalog import Catalog


def members(source: CaseSource, catalog: Catalog) -> dict[str, CaseSource]:
    """By id, in the order of the case."""
    joints, shared = source.spec.joints, for_its_code(source, catalog)
    if isinstance(joints, JointsTable):
        from kb_engine.structures.table import tabled_joints

        with source.locating():
            file = source.file(joints.file, "joints")
        # The table is the structure's file, not a joint's.
        laid = tabled_joints(file, joints, replace(shared, opened={}), catalog)
    else:
        laid = {}
        for entry in listed_joints(source, joints or ()):
            with naming(entry.id):
                laid[entry.id] = with_joint(shared, entry, catalog)
    for name, joint in laid.items():
        # A joint's own category was written for the case's code, whatever code it is now checked under.
        has_own = any(joint.spec.joint.get(way) != shared.spec.joint.get(way) for way in CLASSIFIERS)
        stated_under = (source if has_own else shared).stated_under
        with naming(name):
            laid[name] = finished(replace(joint, stated_under=stated_under), catalog)
    return laid


def chosen(source: CaseSource, name: str | None, catalog: Catalog) -> CaseSource:
    """One joint as a case of its own. With no name, the case must be that of one joint."""
    if name is None:
        return one_case(source, catalog)
    if source.spec.joints is None:
        raise InputError("goes only with a case that has joints.", key="--id")
    joints = members(source, catalog)
    found = [name] if name in joints else [own for own in joints if own.casefold() == name.strip().casefold()]
    if len(found) != 1:
        raise InputError(f"the case has no joint {quote(name)}.{suggest(name, joints)}", key="--id")
    return joints[found[0]]


@contextmanager
def naming(joint: str) -> Iterator[None]:
    """Says in which joint a fault lies."""
    try:
        yield
    except InputError as error:
        place = ", ".join(filter(None, [error.place, f"joint {quote(joint)}"]))
        raise InputError(error.cause, key=error.key, place=place) from None

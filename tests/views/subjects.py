"""Things to report on, each worked out once."""

from functools import cache
from pathlib import Path

from support import EXAMPLES, case, constant

import kb_engine
from kb_engine import api
from kb_engine.case.source import read_case

GIRDER = Path(__file__).with_name("girder.yaml")


def girder_by_lambda():
    girder = read_case(GIRDER).stored()
    girder["loading"]["traffic"] |= {"model": "flm3-lambda", "zone": "midspan", "heavy_lanes": 1}
    del girder["design"]["years_in_service"]
    return kb_engine.check(girder)


def under_traffic(**traffic):
    line = {"span_m": 20, "section_modulus": 6e7}
    return kb_engine.check(case({"category": 80}, {"traffic": {**traffic, "influence_line": line}}))


def unread(**more):
    return kb_engine.check({**case({"category": 80, "throat": 5, "misalignment": 3}, constant(50)), **more})


MAKERS = {
    **{path.stem: (lambda path=path: api.run(path)) for path in sorted(EXAMPLES.glob("*.yaml"))},
    "girder": lambda: kb_engine.check(GIRDER),
    "girder by lambda": girder_by_lambda,
    "under the wheel": lambda: kb_engine.check(EXAMPLES / "runway-girder.yaml", id="W1"),
    "railway joint": lambda: kb_engine.check(EXAMPLES / "railway-span.yaml", id="S1"),
    "unlimited life": lambda: under_traffic(model="flm1"),
    "unread": unread,
    "accepted": lambda: unread(accept_unused=["misalignment"]),
    "undetermined": lambda: kb_engine.check(case({"type": "transverse_attachment"}, constant(50))),
    "solution": lambda: kb_engine.solve(EXAMPLES / "cruciform.yaml", "throat"),
    "comparison": lambda: kb_engine.compare(EXAMPLES / "road-bridge.yaml"),
    "girder compared": lambda: kb_engine.compare(GIRDER, "en1993-1-9,bs5400-10"),
}


@cache
def subject(name):
    return MAKERS[name]()


def results_of(worked_out):
    """One for each joint and code."""
    if isinstance(worked_out, kb_engine.Result):
        return [worked_out]
    parts = getattr(worked_out, "results", None) or getattr(worked_out, "joints", None) or [worked_out.result]
    return [result for part in parts for result in results_of(part)]

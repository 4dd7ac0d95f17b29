"""Conditions that must hold together, such as a detail's and its further site's."""

from itertools import product

import pytest
from support import EN

from kb_engine.inference import Scope
from kb_engine.packs.catalog import open_catalog
from kb_engine.packs.conditions import passes
from kb_engine.packs.model import Bounds

TESTS = [Bounds(le=20), Bounds(lt=20), Bounds(gt=10), Bounds(ge=10, le=30), Bounds(gt="41/2"), 20.0, [10.0, 20.0, 40.0]]


@pytest.mark.parametrize(("first", "second"), list(product(TESTS, repeat=2)))
def test_two_open_tests_of_one_fact_both_stand(first, second):
    verdict = Scope(open_catalog().book(EN), {}).test({"thickness": first}, {"thickness": second})
    for value in (5.0, 10.0, 15.0, 20.0, 20.5, 30.0, 40.0):
        may_hold = any(passes(option["thickness"], value) for option in verdict.open)
        assert may_hold == (passes(first, value) and passes(second, value))

"""The formula language."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kb_engine.formula import FormulaError, evaluate, parse, to_text
from kb_engine.stops import Missing, NotCovered
from kb_engine.text import number, ratio

VALUES = {"a": 2.0, "b": 3.0, "word": "80", "series": ["63", "71", "80", "90"]}


def lookup(name):
    if name not in VALUES:
        raise Missing([name])
    return VALUES[name]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("a + b * 4 / 8 - -1", 4.5),
        ("-a ** 2", -4),
        ("max(a, b, 1) + min(a, b)", 5),
        ("sqrt(a) * sin(pi / 4)", 1),
        ("a if a < b and not word == '71' else unknown", 2),
        ("(a > 1) + (b > 1)", 2),
        ("given(unknown) or given(a)", True),
        ("interp(2.5, [a, b], [10, 20])", 15),
        ("interp2(0.5, 0.25, [0, 1], [0, 1], [[0, 4], [8, 12]])", 5),
        ("step(word, series, -2)", "63"),
        ("step(75, series, 1)", "80"),
        ("step(75, series, -1)", "63"),
        ("number('36*')", 36),
        ("normal_quantile(0.975)", 1.959964),
        ("elliptic_e(0)", math.pi / 2),
        ("elliptic_e(0.5)", 1.3506438810),  # Abramowitz and Stegun, Table 17.1
        ("elliptic_e(1)", 1),
    ],
)
def test_value(source, expected):
    assert evaluate(parse(source), lookup) == pytest.approx(expected)


def test_it_works_on_arrays():
    value = evaluate(parse("x ** 2 if x > 1 else 0"), {"x": np.array([0.5, 2, 3])}.__getitem__)
    assert value.tolist() == [0, 4, 9]


def test_it_names_all_that_is_missing():
    with pytest.raises(Missing) as gap:
        evaluate(parse("x * a + y"), lookup)
    assert gap.value.facts == ("x", "y")


@pytest.mark.parametrize(
    "source", ["interp(5, [a, b], [1, 2])", "step(word, series, 2)", "step('63', series, -1)", "step(20, series, 1)"]
)
def test_it_never_clamps(source):
    with pytest.raises(NotCovered):
        evaluate(parse(source), lookup)


@pytest.mark.parametrize(
    "source",
    [
        *(
            "__import__('os')",
            "a.real",
            "series[0]",
            "lambda: 1",
            "[x for x in series]",
            "1 < a < 3",
            "a; b",
            "a # b",
            "",
        ),
        *(
            "1 / 0",
            "sqrt(-1)",
            "9 ** 9 ** 9",
            "word * 3",
            "series + series",
            "1e999",
            "sqrt(a, b)",
            "-" * 100 + "1",
            "1+" * 5000,
        ),
    ],
)
def test_refused(source):
    with pytest.raises(FormulaError):
        evaluate(parse(source), lookup)


TOKENS = [*VALUES, *"+-*/(),[]<", "**", "==", "0", "2.5", "1e300", " if ", " else ", " and ", " not ", "'x'", "true"]
TOKENS += [
    f"{name}("
    for name in ("min", "interp", "interp2", "step", "number", "log", "given", "normal_quantile", "elliptic_e")
]
TREES = st.recursive(
    st.sampled_from([*VALUES, "0", "2.5", "1e300", "[]", "[1, 2]", "true"]),
    lambda inner: st.tuples(
        st.sampled_from(
            [
                "({} + {}) ** {}",
                "[{}, {}, {}]",
                "({} if {} else {})",
                "step({}, {}, {})",
                "interp({}, {}, {})",
                "min({}, {} == {})",
                "(not {} and {} < -{})",
                "number({}) / normal_quantile({}) * elliptic_e({})",
            ]
        ),
        inner,
        inner,
        inner,
    ).map(lambda parts: parts[0].format(*parts[1:])),
    max_leaves=9,
)


@settings(max_examples=600)
@given(st.text(max_size=30) | st.lists(st.sampled_from(TOKENS), max_size=12).map("".join) | TREES)
def test_fuzzed_formulas_give_a_value_or_a_clear_stop(source):
    try:
        tree = parse(source)
        assert to_text(tree, str) is not None
        value = evaluate(tree, lookup)
    except (FormulaError, Missing, NotCovered):
        return
    assert not isinstance(value, float) or math.isfinite(value)


ARITHMETIC = st.recursive(
    st.sampled_from(["1", "2", "3"]),
    lambda inner: st.tuples(inner, st.sampled_from(["+", "-", "*", "/"]), inner).map(
        lambda parts: "({} {} {})".format(*parts)
    ),
    max_leaves=8,
)


@given(ARITHMETIC)
def test_the_written_form_keeps_the_meaning(source):
    written = to_text(parse(source), str).replace("·", "*").replace("−", "-")
    try:
        expected = eval(source)
    except ZeroDivisionError:
        return
    assert eval(written) == pytest.approx(expected)


def test_figures():
    assert [number(value) for value in (0.79853, 2452800, 1.52e12, 2.3e-13, 80.0)] == [
        "0.7985",
        "2,452,800",
        "1.52e12",
        "2.3e-13",
        "80",
    ]


def test_a_failing_figure_is_never_rounded_onto_its_limit():
    assert ratio(1.00002) == "1.00002"

"""The typeset formula must mean what the rule's formula means."""

import math
import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from views.markup import parsed

from kb_engine.results.model import Step
from kb_engine.views.mathematics import equation

VALUES = {"alpha": 1.5, "beta": -2.0, "big": 2e9}
SYMBOLS = {"alpha": "γ_Mf", "beta": "t_c/t", "big": "N"}
SIGNS = {"·": "*", "×": "*", "−": "-", ";": ","}


def step(name, **fields):
    return Step(id=name, quantity=name, kind="formula", title=name, ref="test", **fields)


def typeset(expression, value=None, symbols=SYMBOLS, **fields):
    steps = {name: step(name, value=VALUES[name], symbol=symbols[name]) for name in VALUES}
    return equation(step("x", expression=expression, inputs={name: name for name in steps}, **fields), steps, value)


def as_python(element):
    """Reads MathML as a person would: a fraction bar or a raised position groups, and nothing else does."""
    parts = [as_python(child) for child in element.children if not isinstance(child, str)]
    match element.tag:
        case "mfrac":
            return f"(({parts[0]})/({parts[1]}))"
        case "msup":
            return f"{parts[0]}**({parts[1]})"
        case "msqrt":
            return f"sqrt({''.join(parts)})"
        case "mn":
            return f"{float(element.text.replace(',', ''))}"
        case "mi" | "mo" | "mtext":
            return SIGNS.get(element.text, element.text)
    return "".join(parts)


def worked_out(source):
    try:
        value = eval(source, {"sqrt": math.sqrt, "max": max, **VALUES})
    except (ArithmeticError, ValueError, TypeError):
        return None
    return value if isinstance(value, float) and math.isfinite(value) else None


formulas = st.recursive(
    st.sampled_from([*VALUES, "2.0", "0.25"]),
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from(["+", "-", "*", "/", "**"]), inner),
        st.builds("(-{})".format, inner),
        st.builds("sqrt({})".format, inner),
        st.builds("max({}, {})".format, inner, inner),
    ),
    max_leaves=7,
)


def read_back(expression):
    return worked_out(as_python(parsed("".join(typeset(expression).mathml))).split("=")[-1])


@given(formulas)
def test_the_numbers_as_typeset_work_out_as_python_works_out_the_formula(expression):
    expected = worked_out(expression)
    assume(expected is not None)
    assert read_back(expression) == pytest.approx(expected, rel=1e-6, abs=1e-6)


@pytest.mark.parametrize(
    "expression",
    ["beta ** 2.0", "big ** 0.25", "alpha - (beta - 2.0)", "2.0 ** (alpha / big)", "(alpha ** 2.0) ** beta", "-beta"],
)
def test_brackets_that_change_the_meaning_are_kept(expression):
    assert read_back(expression) == pytest.approx(worked_out(expression), rel=1e-12)


def test_tex_has_fractions_roots_powers_and_subscripts():
    line = typeset("sqrt(big) / alpha ** 3", "13,251", symbol="Δσ_C", unit="MPa")
    assert line.tex.replace(" ", "") == (
        r"\Delta\sigma_{\mathrm{C}}=\frac{\sqrt{N}}{{\gamma_{\mathrm{Mf}}}^{3}}"
        r"=\frac{\sqrt{2\times{10}^{9}}}{{1.5}^{3}}=13{,}251\text{MPa}"
    )


def test_a_symbol_that_is_a_ratio_is_bracketed_under_a_power():
    assert typeset("beta ** 2").tex.startswith(r"{\left(t_{\mathrm{c}}/t\right)}^{2}")


def test_only_the_branch_taken_is_shown():
    assert typeset("77 * alpha if beta < 0 else 99").tex.endswith(r"77 \cdot 1.5")


def test_the_engines_own_arithmetic_is_set_as_a_fraction():
    line = equation(step("life", symbol="T", working="70 / 1,250.5, for Δσ = 55 MPa"), {}, "0.05598")
    assert line.tex == r"T = \frac{70}{1{,}250.5} = 0.05598"


@given(st.text(st.sampled_from('<>&$\\{}_/[]()*`|%#^~" \nabγ'), min_size=1, max_size=12))
def test_a_packs_symbol_stays_text(symbol):
    line = typeset("alpha", "1", dict.fromkeys(VALUES, symbol), unit=symbol)
    tags = {it.tag for it in parsed("".join(line.mathml)).walk()}
    assert tags <= {"document", "mi", "mn", "mo", "mtext", "mrow", "msub", "msup"}
    assert not re.search(r"[<>$`|*\[\]\n]", line.tex)
    assert line.tex.count("{") == line.tex.count("}")

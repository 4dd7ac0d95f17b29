"""Formulas: parsed once into a small tree that gives the value, the dependencies and the written forms."""

from kb_engine.formula.evaluate import branches_taken, evaluate, evaluate_number
from kb_engine.formula.render import to_text
from kb_engine.formula.tree import Formula, FormulaError, names_in, parse

__all__ = ["Formula", "FormulaError", "branches_taken", "evaluate", "evaluate_number", "names_in", "parse", "to_text"]

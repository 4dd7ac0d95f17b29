"""Which of a case's variables its formulas read."""

from collections.abc import Collection, Iterator, Mapping

from kb_engine.case.source import CaseSource
from kb_engine.errors import InputError, quote
from kb_engine.formula import names_in

_CARRY_THE_LOAD = {
    "thickness": "t",
    "throat": "a",
    "plate_width": "b",
    "diameter": "d",
    "weld_length": "",
    "lap_area": "",
}
"""Each with the letter that a variable for it usually has."""


def variables_read(source: CaseSource, sections: Collection[str]) -> set[str]:
    """By the formulas of those sections, or through other variables."""
    variables = source.spec.variables
    waiting = [name for section in sections for name in _names(source.value_at(section))]
    read: set[str] = set()
    while waiting:
        if (name := waiting.pop()) in variables and name not in read:
            read.add(name)
            waiting += names_in(variables[name])
    return read


def _names(written: object) -> Iterator[str]:
    if isinstance(written, Mapping):
        for name, item in written.items():
            yield from _names(item) if name != "history" else ()
    elif isinstance(written, list):
        for item in written:
            yield from _names(item)
    else:
        yield from names_in(written)


def refuse_parting(source: CaseSource, laid: CaseSource, given: Collection[str]) -> None:
    """A size and the variable that stands for it in the stress change together, or not at all."""
    variables, tied = source.spec.variables, {}
    for name, letter in reversed(_CARRY_THE_LOAD.items()):
        written = source.spec.joint.get(name)
        if isinstance(written, str) and written in variables:
            tied[written] = name
        elif written is not None and variables.get(letter) == written:
            tied[letter] = name
    for variable, name in tied.items():
        key, is_formula = f"joint.{name}", source.spec.joint[name] == variable
        is_set, is_varied = key in given, f"variables.{variable}" in given
        if is_set == is_varied or variable not in variables_read(laid, ["loading"]):
            continue
        if not is_formula:
            cause = (
                f"equals the variable {quote(variable)}, and only one changes. Write {name}: {variable} in the case."
            )
            raise InputError(cause, key=key)
        if is_set:
            cause = f"is the variable {quote(variable)}, from which the stress follows. Change that instead."
            raise InputError(cause, key=key)

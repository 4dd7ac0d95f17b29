"""Which of a case's variables its formulas read."""

from collections.abc import Collection, Iterator, Mapping

from kb_engine.case.source import CaseSource
from kb_engine.errors import InputError, quote
from kb_engine.formula import names_in

_CARRY_THE_LOAD = ("thickness", "throat", "plate_width", "diameter", "weld_length", "lap_area")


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
    """A size that stands for a variable cannot change while the stress goes on reading that variable."""
    tied = {
        variable: f"joint.{name}"
        for name in reversed(_CARRY_THE_LOAD)
        if isinstance(variable := source.spec.joint.get(name), str) and variable in source.spec.variables
    }
    for variable, key in tied.items():
        is_parted = key in given and f"variables.{variable}" not in given
        if is_parted and variable in variables_read(laid, ["loading"]):
            cause = f"is the variable {quote(variable)}, from which the stress follows. Change that instead."
            raise InputError(cause, key=key)

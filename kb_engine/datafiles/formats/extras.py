"""The libraries that only some formats need."""

from importlib.util import find_spec

from kb_engine.errors import InputError


def require(module: str, what: str, place: str) -> None:
    if find_spec(module) is None:
        cause = f'is {what}. To read it, run: pip install "fatigue-kb[formats]". Or export it as CSV.'
        raise InputError(cause, place=place)

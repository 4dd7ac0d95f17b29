"""Lets commands share a group of flags, which typer itself cannot."""

import inspect
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from functools import wraps

Command = Callable[..., None]


def with_groups(command: Command) -> Command:
    """Each parameter that is a dataclass becomes a flag for each of its fields. The command gets the dataclass."""
    own = inspect.signature(command).parameters.values()
    groups = {it.name: it.annotation for it in own if isinstance(it.annotation, type) and is_dataclass(it.annotation)}

    @wraps(command)
    def run(**arguments: object) -> None:
        for name, group in groups.items():
            arguments[name] = group(**{field.name: arguments.pop(field.name) for field in fields(group)})
        command(**arguments)

    parameters = [it for it in own if it.name not in groups]
    for group in groups.values():
        parameters += inspect.signature(group).parameters.values()
    vars(run)["__signature__"] = inspect.Signature(parameters)
    run.__annotations__ = {it.name: it.annotation for it in parameters}
    return run

"""Where a table's bytes come from."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

from kb_engine.errors import InputError
from kb_engine.files import check_file


@dataclass(frozen=True)
class Upload:
    """Pasted or uploaded content. The name is only for messages; no file is opened by it."""

    name: str
    data: bytes = field(repr=False)


Source = Path | Upload


def name_of(source: Source) -> str:
    return source.name if isinstance(source, Upload) else str(source)


def check_size(source: Source, limit: int) -> None:
    if not isinstance(source, Upload):
        check_file(source, limit)
    elif len(source.data) > limit:
        raise InputError(f"has {len(source.data):,} bytes; the limit is {limit:,}.", place=source.name)


@contextmanager
def opened(source: Source) -> Iterator[BinaryIO]:
    try:
        with io.BytesIO(source.data) if isinstance(source, Upload) else source.open("rb") as stream:
            yield stream
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror or error}.", place=name_of(source)) from None

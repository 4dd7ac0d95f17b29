"""Bytes to text: byte-order marks, UTF-16 without one, UTF-8 and Windows code pages."""

import codecs
import re
from collections.abc import Iterable, Iterator

from kb_engine.errors import InputError, quote

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS = "cp1252"
_NOT_WESTERN = re.compile(rb"[\xc0-\xff]{4}|[\x81-\xff]{6}|[\xc2\xc3\xce\xcf][\x80-\xbf]")
"""Whole words outside ASCII are another code page, and a UTF-8 pair means that encodings are mixed."""
_CONTROL = re.compile("[\x01-\x08\x0e-\x19\x1c-\x1f]")
_FIX = "Save it as UTF-8 or, for a data file, name its encoding with `encoding` (--encoding)."


def _evident_encoding(start: bytes) -> str | None:
    for mark, name in _MARKS:
        if start.startswith(mark):
            return name
    # Digits and Latin letters have a zero high byte in UTF-16.
    sample = start[:4096]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 and min(even, odd) <= len(sample) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def is_binary(start: bytes) -> bool:
    """Whether a file's first bytes can be text in no usual encoding."""
    encoding = _evident_encoding(start)
    text = start.decode(encoding or "latin-1", errors="ignore")
    return "\0" in text or len(_CONTROL.findall(text)) > max(2, len(text) / 20)


def _is_file_encoding(name: str) -> bool:
    try:
        "a".encode(name)  # refuses codecs that are not for text, such as zip
    except (LookupError, ValueError):
        return False
    return not re.search("escape|idna|punycode|utf-7", codecs.lookup(name).name)


class Decoder:
    """Decodes a file piece by piece. Text that is not Unicode is taken as Windows-1252, and `guessed` says so."""

    def __init__(self, place: str, encoding: str | None = None) -> None:
        self.place = place
        self.encoding = encoding
        self.guessed = False
        if encoding is not None and not _is_file_encoding(encoding):
            cause = f"{quote(encoding)} is not a known encoding. Usual ones are utf-8, utf-16, cp1252 and cp1250."
            raise InputError(cause, key="encoding", place=place)

    def decode(self, pieces: Iterable[bytes]) -> Iterator[str]:
        decoder, name, may_guess, line = None, "", False, 1
        for piece in _then_empty(pieces):
            first = decoder is None
            if decoder is None:
                stated = _evident_encoding(piece) or self.encoding
                name, may_guess = stated or "utf-8", stated is None
                decoder = codecs.getincrementaldecoder(name)()
            while True:
                try:
                    text = decoder.decode(piece, final=not piece)
                    break
                except UnicodeDecodeError as error:
                    before = error.object[: error.start]
                    if not (may_guess and before.isascii()) or _NOT_WESTERN.search(error.object):
                        line += before.count(b"\n")
                        place = f"{self.place}, line {line}"
                        raise InputError(f"is not valid {name} text. {_FIX}", place=place) from None
                    name, may_guess, self.guessed = _WINDOWS, False, True
                    decoder, piece = codecs.getincrementaldecoder(name)(), error.object
                except ValueError:
                    raise InputError(f"is not valid {name} text. {_FIX}", place=self.place) from None
            if "\0" in text:
                raise InputError(f"holds zero bytes, so it is not a text file. {_FIX}", place=self.place)
            may_guess = may_guess and text.isascii()
            line += text.count("\n")
            yield text.lstrip("\ufeff") if first else text


def _then_empty(pieces: Iterable[bytes]) -> Iterator[bytes]:
    yield from filter(None, pieces)
    yield b""


def decode_text(data: bytes, place: str, encoding: str | None = None) -> str:
    """A file's text without its byte-order mark. A mark outranks `encoding`; line ends are left as they are."""
    return "".join(Decoder(place, encoding).decode([data]))

"""CSV, TSV and blank-separated text, read in blocks of whole lines."""

import re
from collections import deque
from collections.abc import Generator, Iterator
from contextlib import closing
from itertools import islice
from typing import NamedTuple

from kb_engine.datafiles import limits
from kb_engine.datafiles.delimiters import COMMENT, NAMES, find_delimiter, split_line, stated_delimiter
from kb_engine.datafiles.grid import Grid, Row
from kb_engine.datafiles.headers import Vocabulary
from kb_engine.datafiles.numerals import is_number
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.source import Source, name_of, opened
from kb_engine.decoding import Decoder
from kb_engine.errors import InputError

BLOCK_BYTES = 2**16
"""Under the limit on a line, so only a line that spans blocks can pass that limit."""
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t]*', re.IGNORECASE)


class Block(NamedTuple):
    line: int
    text: str
    """Whole lines, each ended by a line feed."""


class TextFile:
    """A file's decoded lines, before anything is known of their form."""

    def __init__(self, source: Source, encoding: str | None) -> None:
        self.name = name_of(source)
        self._source = source
        self.decoder = Decoder(self.name, encoding)
        self.head: list[tuple[int, str]] = []
        """The first lines with their numbers."""
        self.filled: list[tuple[int, str]] = []
        """Those of them that are not blank."""
        with closing(self.blocks(1)) as blocks:
            lines = (pair for block in blocks for pair in enumerate(block.text[:-1].split("\n"), block.line))
            for number, line in islice(lines, limits.HEAD_LINES):
                self.head.append((number, line))
                if line.strip():
                    self.filled.append((number, line))
                if len(self.filled) == limits.HEAD_ROWS:
                    break
        self.first = self.filled[0][1] if self.filled else ""

    def blocks(self, start: int) -> Generator[Block, None, None]:
        line = 1
        for text in self._whole_lines():
            if len(text) > limits.LINE_CHARACTERS and len(text.partition("\n")[0]) > limits.LINE_CHARACTERS:
                cause = f"is longer than the limit of {limits.LINE_CHARACTERS:,} characters."
                raise InputError(cause, place=f"{self.name}, line {line}")
            end = line + text.count("\n")
            if end > start:
                yield Block(line, text) if line >= start else Block(start, text.split("\n", start - line)[-1])
            line = end

    def _whole_lines(self) -> Iterator[str]:
        rest = ""
        with opened(self._source) as stream:
            for piece in self.decoder.decode(iter(lambda: stream.read(BLOCK_BYTES), b"")):
                text = rest + piece
                # A line feed may follow a carriage return in the next piece.
                body = text.rstrip("\r")
                held = text[len(body) :][:2]
                if "\r" in body:
                    body = body.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
                cut = body.rfind("\n") + 1
                if cut:
                    yield body[:cut]
                rest = body[cut:] + held
                if len(rest) > limits.LINE_CHARACTERS + len(held):
                    break
        if rest := rest.rstrip("\r\x1a"):  # DOS programs end a file with 1A
            yield rest + "\n"


class TextGrid(Grid):
    line_word = "line"
    delimiter: str
    encoding_is_usual = False
    """The format's own program writes the Windows code page, so that is no guess."""

    def __init__(self, file: TextFile, delimiter: str, first_line: int = 1) -> None:
        super().__init__(file.name)
        self.delimiter = delimiter
        self._file = file
        self._start = first_line

    def blocks(self, start: int = 1) -> Generator[Block, None, None]:
        for block in self._file.blocks(max(start, self._start)):
            if self._file.decoder.guessed and not self.encoding_is_usual:
                self.log.assume(f"The text is taken as Windows-1252; {option('encoding')} settles it.")
            yield block

    def split(self, block: Block, following: Iterator[Block]) -> Iterator[Row]:
        """The block's rows. A quoted cell that runs past its end draws on the `following` blocks."""
        lines = deque(enumerate(block.text[:-1].split("\n"), block.line))
        while lines:
            number, text = lines.popleft()
            cells = split_line(text, self.delimiter)
            if cells is None and COMMENT.match(text):
                cells = [text]
            while cells is None:
                if not lines and (more := next(following, None)):
                    lines.extend(enumerate(more.text[:-1].split("\n"), more.line))
                if not lines or len(text) > limits.LINE_CHARACTERS or self._is_row(lines[0][1], text):
                    raise self.refuse('a quotation mark (") opens a cell and is not closed. Remove it.', number)
                continued = lines.popleft()[1]
                text += "\n" + continued
                cells = split_line(text, self.delimiter) if '"' in continued else None
            self.check_width(len(cells), number)
            yield Row(number, list(cells))

    def _is_row(self, line: str, opening: str) -> bool:
        """Whether a line inside quotes is really the next row, which a stray quotation mark would swallow."""
        delimiter = self.delimiter or "\0"
        inside = line.partition('"')[0].split(delimiter)
        return len(inside) > opening.partition("\n")[0].count(delimiter) and any(is_number(c.strip()) for c in inside)

    def rows(self, start: int = 1) -> Generator[Row, None, None]:
        with closing(self.blocks(start)) as blocks:
            for block in blocks:
                yield from self.split(block, blocks)


def plain_text(file: TextFile, options: ReadOptions, names: Vocabulary, *, may_be_single: bool) -> TextGrid:
    """Text in no format of its own, whose delimiter has to be found."""
    declared = _SEP_LINE.fullmatch(file.first.strip(" "))
    if options.delimiter is not None:
        delimiter = stated_delimiter(options.delimiter, file.name)
    elif declared:
        delimiter = stated_delimiter(declared[1], file.name)
    else:
        delimiter = find_delimiter(file.filled, file.name, options, names, may_be_single=may_be_single)
    grid = TextGrid(file, delimiter, file.filled[0][0] + 1 if declared else 1)
    if delimiter not in (",", ""):
        word = {mark: word for word, mark in NAMES.items()}.get(delimiter, repr(delimiter))
        grid.log.note(f"Columns separated by {word}.")
    return grid

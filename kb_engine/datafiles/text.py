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

BLOCK_BYTES = 2**16
"""Under the limit on a line, so only a line that spans blocks can pass that limit."""
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t]*', re.IGNORECASE)


class Block(NamedTuple):
    line: int
    text: str
    """Whole lines, each ended by a line feed."""


class TextGrid(Grid):
    line_word = "line"
    delimiter: str

    def __init__(self, source: Source, options: ReadOptions, names: Vocabulary, *, may_be_single: bool) -> None:
        super().__init__(name_of(source))
        self._source = source
        self._decoder = Decoder(self.name, options.encoding)
        self._first_line = 1
        with closing(self.blocks()) as blocks:
            lines = (pair for block in blocks for pair in enumerate(block.text.split("\n"), block.line))
            head = list(
                islice((pair for pair in islice(lines, limits.HEAD_LINES) if pair[1].strip()), limits.HEAD_ROWS)
            )
        declared = _SEP_LINE.fullmatch(head[0][1].strip(" ")) if head else None
        if declared:
            self._first_line = head[0][0] + 1
        if options.delimiter is not None:
            self.delimiter = stated_delimiter(options.delimiter, self.name)
        elif declared:
            self.delimiter = stated_delimiter(declared[1], self.name)
        else:
            self.delimiter = find_delimiter(head, self.name, options, names, may_be_single=may_be_single)
        if self._decoder.guessed:
            self.notes.append(f"Text read as Windows-1252; if letters look wrong, set {option('encoding')}.")
        if self.delimiter not in (",", ""):
            word = {mark: word for word, mark in NAMES.items()}.get(self.delimiter, repr(self.delimiter))
            self.notes.append(f"Columns separated by {word}.")

    def blocks(self, start: int = 1) -> Generator[Block, None, None]:
        line, start = 1, max(start, self._first_line)
        for text in self._whole_lines():
            if len(text) > limits.LINE_CHARACTERS and len(text.partition("\n")[0]) > limits.LINE_CHARACTERS:
                raise self.refuse(f"is longer than the limit of {limits.LINE_CHARACTERS:,} characters.", line)
            end = line + text.count("\n")
            if end > start:
                yield Block(line, text) if line >= start else Block(start, text.split("\n", start - line)[-1])
            line = end

    def _whole_lines(self) -> Iterator[str]:
        rest = ""
        with opened(self._source) as stream:
            for piece in self._decoder.decode(iter(lambda: stream.read(BLOCK_BYTES), b"")):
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

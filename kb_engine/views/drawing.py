"""Axes, lines and labels as SVG. Lines differ in dash and weight as well as colour, so they survive grey print."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape

from kb_engine.text import printable, show

WIDTH = 540
INK, GREY, RULE = "#1c2228", "#59636e", "#dde2e7"
BLUE, RED, AMBER, GREEN, VIOLET = "#1560bd", "#b3261e", "#b8730a", "#1b7a4b", "#6b3fa0"
_LEFT, _TOP = 56, 10
_LARGE, _SMALL = (WIDTH, 250), (360, 104)
"""Width, and height between the axes. Across half a page, a small chart's text is 9 pt."""
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
Point = tuple[float, float]


def element(tag: str, content: str = "", /, **attributes: object) -> str:
    """`content` is markup already; attributes are escaped here."""
    shown = {name: f"{value:.1f}" if isinstance(value, float) else str(value) for name, value in attributes.items()}
    written = "".join(f' {name.replace("_", "-")}="{escape(printable(value))}"' for name, value in shown.items())
    return f"<{tag}{written}>{content}</{tag}>"


def label(x: float, y: float, text: str, anchor: str = "start", fill: str = INK, **more: object) -> str:
    return element("text", escape(printable(text)), x=x, y=y, text_anchor=anchor, fill=fill, **more)


def haloed(x: float, y: float, text: str, anchor: str = "start", fill: str = INK) -> str:
    """A label that stays legible over grid lines."""
    return label(x, y, text, anchor, fill, stroke="#fff", stroke_width=3, paint_order="stroke")


def picture(height: float, alternative: str, parts: Iterable[str], width: int = WIDTH) -> str:
    ground = element("rect", width=width, height=height, fill="#fff")
    return element(
        "svg",
        element("title", escape(printable(alternative))) + ground + "".join(parts),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width} {height:.0f}",
        role="img",
        font_family="Helvetica, Arial, sans-serif",
        font_size=13,
    )


@dataclass(frozen=True)
class Pen:
    colour: str = INK
    width: float = 2.0
    dash: str = "none"

    def line(self, points: Iterable[Point]) -> str:
        stroke = {"stroke": self.colour, "stroke_width": self.width, "stroke_dasharray": self.dash}
        return element("polyline", points=_path(points), fill="none", stroke_linejoin="round", **stroke)


def _path(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


@dataclass(frozen=True)
class Axis:
    title: str
    low: float
    high: float
    ticks: Sequence[tuple[float, str]]
    """A tick without text is a minor one."""
    logarithmic: bool = False

    def share(self, value: float) -> float:
        if not self.logarithmic:
            return (value - self.low) / (self.high - self.low)
        return (math.log(max(value, 1e-300)) - math.log(self.low)) / math.log(self.high / self.low)


def log_axis(title: str, low: float, high: float, *, powers: bool = False) -> Axis:
    """Widened to whole decades if `powers`, or else to the next 1, 2 or 5."""
    decades = range(math.floor(math.log10(low)) - 1, math.ceil(math.log10(high)) + 2)
    named = (1,) if powers or len(decades) > 8 else (1, 2, 5)
    ends = [digit * 10.0**decade for decade in decades for digit in named]
    low = max(end for end in ends if end <= low)
    high = min(end for end in ends if end >= high and end > low)
    every = math.ceil(len(decades) / 15)
    ticks = [
        (value, (f"10{str(decade).translate(_RAISED)}" if powers else show(value)) if digit in named else "")
        for decade in decades[::every]
        for digit in (range(1, 10) if len(decades) < 12 else (1,))
        if low <= (value := digit * 10.0**decade) <= high
    ]
    return Axis(title, low, high, ticks, logarithmic=True)


def linear_axis(title: str, high: float) -> Axis:
    """From zero to a round figure. Large figures are scaled by a power of ten, which the title names."""
    high = high if high > 1e-30 else 1.0
    unit = 10.0 ** math.floor(math.log10(high / 6))
    step = next(unit * size for size in (1, 2, 5, 10, 20) if high / (unit * size) <= 6)
    count = math.ceil(high / step - 1e-9)
    power = 3 * math.floor(math.log10(high) / 3) if high >= 1e5 else 0
    ticks = [(index * step, show(index * step / 10.0**power)) for index in range(count + 1)]
    return Axis(f"{title} (× 10{str(power).translate(_RAISED)})" if power else title, 0, count * step, ticks)


def spanning_axis(title: str, low: float, high: float) -> Axis:
    """Between round figures, which may be negative."""
    span = high - low if high - low > 1e-30 else 1.0
    unit = 10.0 ** math.floor(math.log10(span / 4))
    step = next(unit * size for size in (1, 2, 5, 10, 20) if span / (unit * size) <= 4)
    first = math.floor(low / step + 1e-9)
    last = max(math.ceil(high / step - 1e-9), first + 1)
    return Axis(title, first * step, last * step, [(it * step, show(it * step)) for it in range(first, last + 1)])


class Chart:
    """Lines on two axes, with a key below."""

    def __init__(self, x: Axis, y: Axis, *, small: bool = False) -> None:
        self.x, self.y = x, y
        self._width, self._height = _SMALL if small else _LARGE
        self._right = self._width - 18
        self._lines: list[str] = []
        self._labels: list[str] = []
        self._key: dict[str, Pen] = {}

    def at(self, x: float, y: float) -> Point:
        return _LEFT + self.x.share(x) * (self._right - _LEFT), _TOP + (1 - self.y.share(y)) * self._height

    def draw(self, name: str, points: Sequence[Point], pen: Pen, *, shaded: bool = False) -> None:
        if not points:
            return
        placed = [self.at(*point) for point in points]
        if shaded:
            foot = [(placed[-1][0], _TOP + self._height), (placed[0][0], _TOP + self._height)]
            self._lines.append(element("polygon", points=_path(placed + foot), fill=pen.colour, fill_opacity="0.13"))
        self._lines.append(pen.line(placed))
        if name:
            self._key[name] = pen

    def mark(self, point: Point, text: str, colour: str, *, below: bool = False) -> None:
        if self.x.low <= point[0] <= self.x.high and self.y.low <= point[1] <= self.y.high:
            x, y = self.at(*point)
            self._labels.append(element("circle", cx=x, cy=y, r=3, fill="#fff", stroke=colour, stroke_width=1.6))
            leftwards = below or x > self._right - 50
            across, down = (-5 if leftwards else 5), (15 if below else -6)
            self._labels.append(haloed(x + across, y + down, text, "end" if leftwards else "start", colour))

    def svg(self, alternative: str) -> str:
        bottom = _TOP + self._height
        box = {"x": _LEFT, "y": _TOP, "width": self._right - _LEFT, "height": self._height}
        # A nested picture clips without an id, which two plots on one page would have to keep apart.
        clipped = element("svg", "".join(self._lines), viewBox=" ".join(map(str, box.values())), **box)
        frame = element("rect", fill="none", stroke=GREY, **box)
        titles = [
            label((_LEFT + self._right) / 2, bottom + 36, self.x.title, "middle"),
            label(0, 0, self.y.title, "middle", transform=f"translate(13 {_TOP + self._height // 2}) rotate(-90)"),
        ]
        key, height = self._keyed(bottom + 58)
        return picture(
            height, alternative, [*self._grid(bottom), clipped, frame, *self._labels, *titles, *key], self._width
        )

    def _grid(self, bottom: float) -> Iterable[str]:
        for value, text in self.x.ticks:
            x = self.at(value, self.y.low)[0]
            yield Pen(RULE, 1.0 if text else 0.4).line([(x, _TOP), (x, bottom)])
            yield label(x, bottom + 17, text, "middle", GREY) if text else ""
        for value, text in self.y.ticks:
            y = self.at(self.x.low, value)[1]
            yield Pen(RULE, 1.0 if text else 0.4).line([(_LEFT, y), (self._right, y)])
            yield label(_LEFT - 6, y + 4, text, "end", GREY) if text else ""

    def _keyed(self, y: float) -> tuple[list[str], float]:
        start = float(_LEFT if self._width == WIDTH else 8)
        parts, x = [], start
        for name, pen in self._key.items():
            width = 46 + 6.6 * len(name)
            if x > start and x + width > self._width + 10:
                x, y = start, y + 19
            parts += [pen.line([(x, y - 4), (x + 28, y - 4)]), label(x + 33, y, name)]
            x += width
        return parts, y + 8 if parts else y - 16

"""SVG elements and the pens that every drawing shares. Coordinates here are pixels, with y downward."""

from collections.abc import Iterable, Sequence
from math import hypot
from typing import Literal

from markupsafe import Markup, escape

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

PAGE_WIDTH = 690
TEXT_SIZE = 10
FONT = "Liberation Sans, Arial, DejaVu Sans, sans-serif"

# Pens differ in weight, dash or tone as well as in hue, so that a photocopy loses nothing.
PENS = {
    "line": 'fill="none" stroke="#111" stroke-width="1.1"',
    "heavy": 'fill="none" stroke="#111" stroke-width="1.8"',
    "thin": 'fill="none" stroke="#555" stroke-width="0.6"',
    "faint": 'fill="none" stroke="#c8c8c8" stroke-width="0.5"',
    "dashed": 'fill="none" stroke="#333" stroke-width="0.9" stroke-dasharray="5 3"',
    "dotted": 'fill="none" stroke="#333" stroke-width="1" stroke-dasharray="1.5 2.5"',
    "steel": 'fill="none" stroke="#17406b" stroke-width="1.4"',
    "water": 'fill="none" stroke="#1f6fb2" stroke-width="1" stroke-dasharray="8 2 2 2"',
    "critical": 'fill="none" stroke="#b3261e" stroke-width="2.2"',
    "solid": 'fill="#111" stroke="none"',
    "hollow": 'fill="#fff" stroke="#111" stroke-width="1"',
    "alarm": 'fill="#b3261e" stroke="none"',
    "concrete": 'fill="#b9bdc2" stroke="#111" stroke-width="0.9"',
    "timber": 'fill="#d9bf94" stroke="#111" stroke-width="0.6"',
    "load": 'fill="#dfe7f0" stroke="#333" stroke-width="0.6"',
    "fill": 'fill="#f8f2df" stroke="none"',
    "soil": 'fill="#eae5dc" stroke="none"',
    "ground": 'fill="#d9d4ca" stroke="none"',
    "deep": 'fill="#c6c2b8" stroke="none"',
}
SOILS = ("soil", "ground", "fill", "deep")


def picture(width: float, height: float, elements: Iterable[str], title: str) -> Markup:
    size = f'width="{width:.0f}" height="{height:.0f}" viewBox="0 0 {width:.0f} {height:.0f}"'
    return Markup(
        f'<svg {size} role="img" aria-label="{escape(title)}" font-family="{FONT}" font-size="{TEXT_SIZE}">'
        f"{''.join(elements)}</svg>"
    )


def path(points: Sequence[Point], pen: str, *, closed: bool = False) -> str:
    if not points:
        return ""
    steps = " L".join(f"{x:.1f} {y:.1f}" for x, y in points)
    return f'<path d="M{steps}{" Z" if closed else ""}" {PENS[pen]}/>'


def dot(at: Point, radius: float, pen: str) -> str:
    return f'<circle cx="{at[0]:.1f}" cy="{at[1]:.1f}" r="{radius:.1f}" {PENS[pen]}/>'


def text(
    at: Point,
    words: str,
    anchor: Anchor = "start",
    *,
    bold: bool = False,
    turned: bool = False,
    size: float = TEXT_SIZE,
) -> str:
    """Lines of text, centered vertically on `at`. Only the first line is bold."""
    lines = words.split("\n")
    turn = f' transform="rotate(-90 {at[0]:.1f} {at[1]:.1f})"' if turned else ""
    return "".join(
        f'<text x="{at[0]:.1f}" y="{at[1] + size * (0.35 + 1.2 * (row - (len(lines) - 1) / 2)):.1f}" '
        f'text-anchor="{anchor}" font-size="{size}" font-weight="{"bold" if bold and not row else "normal"}" '
        f'fill="#111"{turn}>{escape(line)}</text>'
        for row, line in enumerate(lines)
    )


def text_width(words: str, size: float = TEXT_SIZE) -> float:
    """An estimate, for keeping labels inside the picture."""
    return max(map(len, words.split("\n"))) * size * 0.54


def arrow(tail: Point, tip: Point, pen: str = "line", head: float = 6) -> str:
    length = hypot(tip[0] - tail[0], tip[1] - tail[1]) or 1
    dx, dy = (tip[0] - tail[0]) / length * head, (tip[1] - tail[1]) / length * head
    neck = tip[0] - dx, tip[1] - dy
    barbs = [tip, (neck[0] - dy / 3, neck[1] + dx / 3), (neck[0] + dy / 3, neck[1] - dx / 3)]
    return path([tail, neck], pen) + path(barbs, "solid", closed=True)

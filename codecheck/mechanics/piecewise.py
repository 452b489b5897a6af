"""Pressures and line loads that are linear in pieces along a depth, with their exact repeated integrals."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

_MOST_INTEGRALS = 4
_MOST_HALVINGS = 12
_CHORDS = 3


class Piece(NamedTuple):
    top: float
    bottom: float
    start: float
    end: float

    def at(self, depth: float) -> float:
        return self.start + (self.end - self.start) * (depth - self.top) / (self.bottom - self.top)


class Piecewise:
    """The pieces run downward without gaps, and the value may jump between them. It is zero outside them."""

    def __init__(self, pieces: Iterable[Piece] = ()) -> None:
        self.pieces = tuple(piece for piece in pieces if piece.bottom > piece.top)
        self.knots = [*(piece.top for piece in self.pieces), self.pieces[-1].bottom] if self.pieces else []

    @classmethod
    def through(cls, *points: tuple[float, float]) -> "Piecewise":
        """Joins points of (depth, value). Two at one depth make a jump."""
        return cls(Piece(top, bottom, start, end) for (top, start), (bottom, end) in pairwise(points))

    @classmethod
    def uniform(cls, top: float, bottom: float, value: float) -> "Piecewise":
        return cls([Piece(top, bottom, value, value)])

    @classmethod
    def fitted(cls, curve: Callable[[float], float], depths: Sequence[float], tolerance: float) -> "Piecewise":
        """Chords of a smooth curve between the depths, halved until each lies within `tolerance` of it."""

        def chords(piece: Piece, halvings: int) -> list[Piece]:
            top, bottom, start, end = piece
            thirds = (top + (bottom - top) / 3, bottom - (bottom - top) / 3)
            if halvings == _MOST_HALVINGS or all(abs(curve(each) - piece.at(each)) <= tolerance for each in thirds):
                return [piece]
            middle = (top + bottom) / 2
            value = curve(middle)
            halves = Piece(top, middle, start, value), Piece(middle, bottom, value, end)
            return [chord for half in halves for chord in chords(half, halvings + 1)]

        coarse = cls.through(*((depth, curve(depth)) for depth in depths))
        return cls(chord for piece in coarse.pieces for chord in chords(piece, 0))

    @classmethod
    def total(cls, parts: Iterable["Piecewise"]) -> "Piecewise":
        terms = list(parts)
        knots = sorted({knot for term in terms for knot in term.knots})
        starts, ends = [0.0] * len(knots), [0.0] * len(knots)
        for piece in (piece for term in terms for piece in term.pieces):
            for index in range(bisect_left(knots, piece.top), bisect_left(knots, piece.bottom)):
                starts[index] += piece.at(knots[index])
                ends[index] += piece.at(knots[index + 1])
        return cls(map(Piece, knots, knots[1:], starts, ends))

    def __add__(self, other: "Piecewise") -> "Piecewise":
        return Piecewise.total((self, other))

    def __sub__(self, other: "Piecewise") -> "Piecewise":
        return self + other * -1

    def __mul__(self, factor: float) -> "Piecewise":
        return Piecewise(Piece(top, bottom, start * factor, end * factor) for top, bottom, start, end in self.pieces)

    def between(self, top: float, bottom: float) -> "Piecewise":
        spans = ((piece, max(piece.top, top), min(piece.bottom, bottom)) for piece in self.pieces)
        return Piecewise(Piece(low, high, piece.at(low), piece.at(high)) for piece, low, high in spans if high > low)

    def shifted(self, amount: float) -> "Piecewise":
        """With a constant added, over its own extent."""
        return Piecewise(Piece(top, bottom, start + amount, end + amount) for top, bottom, start, end in self.pieces)

    def lowered(self, distance: float) -> "Piecewise":
        return Piecewise(
            piece._replace(top=piece.top + distance, bottom=piece.bottom + distance) for piece in self.pieces
        )

    def times(self, other: "Piecewise") -> "Piecewise":
        """The product, as a few chords to each piece."""
        pieces: list[Piece] = []
        for top, bottom in pairwise(sorted({*self.knots, *other.between(self.knots[0], self.knots[-1]).knots})):
            first, second = (Piece(top, bottom, each.below(top), each.above(bottom)) for each in (self, other))
            cuts = [*(top + (bottom - top) * index / _CHORDS for index in range(_CHORDS)), bottom]
            pieces += Piecewise.through(*((cut, first.at(cut) * second.at(cut)) for cut in cuts)).pieces
        return Piecewise(pieces)

    def at_least(self, floor: "Piecewise") -> "Piecewise":
        """The greater of the two at every depth."""
        excess = self - floor
        cuts = pairwise(excess.turns())
        return floor + Piecewise(
            Piece(top, bottom, max(excess.below(top), 0), max(excess.above(bottom), 0)) for top, bottom in cuts
        )

    def at_most(self, ceiling: "Piecewise") -> "Piecewise":
        """The lesser of the two at every depth."""
        return (self * -1).at_least(ceiling * -1) * -1

    def above(self, depth: float) -> float:
        """The value just above a depth."""
        return self._in_piece(bisect_left(self.knots, depth) - 1, depth)

    def below(self, depth: float) -> float:
        """The value just below a depth."""
        return self._in_piece(bisect_right(self.knots, depth) - 1, depth)

    def _in_piece(self, index: int, depth: float) -> float:
        return self.pieces[index].at(depth) if 0 <= index < len(self.pieces) else 0.0

    def points(self) -> list[tuple[float, float]]:
        """Both ends of every piece, as (depth, value)."""
        return [point for top, bottom, start, end in self.pieces for point in ((top, start), (bottom, end))]

    def peak(self) -> tuple[float, float]:
        """The depth and value of the greatest ordinate."""
        return max(self.points(), key=lambda point: point[1], default=(0.0, 0.0))

    def turns(self) -> list[float]:
        """The knots and the changes of sign. The first integral is monotonic between any two of them."""
        crossings = (
            top + (bottom - top) * start / (start - end) for top, bottom, start, end in self.pieces if start * end < 0
        )
        return sorted({*self.knots, *crossings})

    def area(self, top: float, bottom: float) -> float:
        return self.integral(bottom) - self.integral(top)

    def integral(self, depth: float, times: int = 1) -> float:
        """From the top down to `depth`. Once gives the force above it, and twice that force's moment about it."""
        index = bisect_right(self.knots, depth) - 1
        return _taylor(self._series[index], depth - self.knots[index], times) if index >= 0 else 0.0

    @cached_property
    def _series(self) -> list[list[float]]:
        """At each knot: the slope, the value, and then each integral in turn."""
        integrals = [0.0] * _MOST_INTEGRALS
        series = []
        for top, bottom, start, end in self.pieces:
            series.append([(end - start) / (bottom - top), start, *integrals])
            integrals = [_taylor(series[-1], bottom - top, times) for times in range(1, _MOST_INTEGRALS + 1)]
        return [*series, [0.0, 0.0, *integrals]]


def _taylor(series: list[float], distance: float, times: int) -> float:
    value = series[0]
    for index in range(1, times + 2):
        value = series[index] + value * distance / (times + 2 - index)
    return value

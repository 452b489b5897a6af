"""Pressures and line loads that are linear in pieces along a depth, with their exact repeated integrals."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

_MAXIMUM_HALVINGS = 12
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
        self.pieces = [piece for piece in pieces if piece.bottom > piece.top]
        self.knots = [piece.top for piece in self.pieces] + [piece.bottom for piece in self.pieces[-1:]]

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
        pieces = []

        def add_chords(top: float, bottom: float, start: float, end: float, halvings: int) -> None:
            third, rise = (bottom - top) / 3, (end - start) / 3
            if halvings == _MAXIMUM_HALVINGS or (
                abs(curve(top + third) - start - rise) <= tolerance
                and abs(curve(bottom - third) - end + rise) <= tolerance
            ):
                pieces.append(Piece(top, bottom, start, end))
                return
            middle = (top + bottom) / 2
            value = curve(middle)
            add_chords(top, middle, start, value, halvings + 1)
            add_chords(middle, bottom, value, end, halvings + 1)

        for piece in cls.through(*((depth, curve(depth)) for depth in depths)).pieces:
            add_chords(*piece, 0)
        return cls(pieces)

    @classmethod
    def total(cls, parts: Iterable["Piecewise"]) -> "Piecewise":
        terms = list(parts)
        knots = sorted({knot for term in terms for knot in term.knots})
        starts, ends = [0.0] * len(knots), [0.0] * len(knots)
        for term in terms:
            index = 0
            for top, bottom, start, end in term.pieces:
                index, value = bisect_left(knots, top, index), start
                while knots[index] < bottom:
                    starts[index] += value
                    value = start + (end - start) * (knots[index + 1] - top) / (bottom - top)
                    ends[index] += value
                    index += 1
        return cls(map(Piece, knots, knots[1:], starts, ends))

    def __add__(self, other: "Piecewise") -> "Piecewise":
        return Piecewise.total((self, other))

    def __sub__(self, other: "Piecewise") -> "Piecewise":
        return self + other * -1

    def __mul__(self, factor: float) -> "Piecewise":
        return Piecewise([Piece(top, bottom, start * factor, end * factor) for top, bottom, start, end in self.pieces])

    def between(self, top: float, bottom: float) -> "Piecewise":
        pieces = self.pieces[max(bisect_right(self.knots, top) - 1, 0) : bisect_left(self.knots, bottom)]
        if not pieces or bottom <= top:
            return Piecewise()
        for index in {0, len(pieces) - 1}:
            piece = pieces[index]
            upper, lower = max(piece.top, top), min(piece.bottom, bottom)
            pieces[index] = Piece(upper, lower, piece.at(upper), piece.at(lower))
        return Piecewise(pieces)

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
        cuts = pairwise(sorted({*excess.knots, *excess.sign_changes}))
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
        """The depth and value of the maximum ordinate."""
        return max(self.points(), key=itemgetter(1), default=(0.0, 0.0))

    @cached_property
    def sign_changes(self) -> list[float]:
        """Both ends, and each depth at which the sign changes. The first integral is monotonic between any two."""
        depths, sign = self.knots[:1], None
        for top, bottom, start, end in self.pieces:
            crosses = start * end < 0
            first = start if crosses else start + end
            if sign is not None and sign != (first > 0) - (first < 0):
                depths.append(top)
            if crosses:
                depths.append(top + (bottom - top) * start / (start - end))
            last = end if crosses else first
            sign = (last > 0) - (last < 0)
        return depths + self.knots[-1:]

    def area(self, top: float, bottom: float) -> float:
        return self.integral(bottom) - self.integral(top)

    def integral(self, depth: float, times: int = 1) -> float:
        """From the top down to `depth`, up to four times. Once gives the force above it, and twice its moment."""
        index = bisect_right(self.knots, depth) - 1
        if index < 0:
            return 0.0
        series, distance = self._series[index], depth - self.knots[index]
        value = series[0]
        for order in range(1, times + 2):
            value = series[order] + value * distance / (times + 2 - order)
        return value

    @cached_property
    def _series(self) -> list[tuple[float, ...]]:
        """The Taylor series at each knot: the slope, the value, and then each of the four integrals."""
        first = second = third = fourth = 0.0
        series: list[tuple[float, ...]] = []
        for top, bottom, start, end in self.pieces:
            length, rise = bottom - top, end - start
            series.append((rise / length, start, first, second, third, fourth))
            fourth += length * (third + length * (second + length * (first + length * (start + rise / 5) / 4) / 3) / 2)
            third += length * (second + length * (first + length * (start + rise / 4) / 3) / 2)
            second += length * (first + length * (start + rise / 3) / 2)
            first += length * (start + rise / 2)
        return [*series, (0.0, 0.0, first, second, third, fourth)]

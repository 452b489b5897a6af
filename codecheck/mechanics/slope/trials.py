"""Tries surfaces by one method, in batches that fit the cache, and counts those that are dropped."""

import math

import numpy as np

from codecheck.mechanics.slope.equilibrium import Solution, base_forces, bishop, spencer
from codecheck.mechanics.slope.results import Cut, Method, SliceRow, Slip
from codecheck.mechanics.slope.section import Circle, Family
from codecheck.mechanics.slope.slices import SLICES, Slices, cracked, cut
from codecheck.mechanics.slope.strips import Strips
from codecheck.mechanics.slope.surfaces import Circles, Flags, Floats, Surfaces

# Slices in a batch, which makes each array 120 kB: the solver's few then fit a core's cache.
BATCH = 15_000
# Until it has once freed a large block, glibc hands each batch's memory back to the system, which halves the speed.
np.empty(1 << 20)


class Trials:
    def __init__(self, strips: Strips, family: Family, method: Method, *, given: bool = False) -> None:
        self.strips, self.family, self.method, self.given = strips, family, method, given
        self.tried = self.inadmissible = self.unconverged = 0

    def safety_factors(self, surfaces: Surfaces, possible: Flags | None = None) -> Floats:
        """Infinite for a surface that is dropped, so that it can never be the least."""
        factors = np.full(len(surfaces.left), np.inf)
        (chosen,) = np.nonzero(np.ones(len(factors)) if possible is None else possible)
        self.tried += len(factors)
        self.inadmissible += len(factors) - len(chosen)
        size = max(BATCH // (SLICES + 1 + len(self.strips.edges) + len(self.strips.boundaries.left)), 32)
        for start in range(0, len(chosen), size):
            batch = chosen[start : start + size]
            _, (mobilized, _, admissible, converged) = self._solve(surfaces[batch])
            sound = admissible & converged
            factors[batch[sound]] = 1 / mobilized[sound]
            self.inadmissible += len(batch) - int(admissible.sum())
            self.unconverged += int(admissible.sum() - sound.sum())
        return factors

    def slips(self, surfaces: Surfaces) -> list[Slip]:
        """The full record of surfaces that are known to be sound."""
        slices, solution = self._solve(surfaces)
        normal, shear = base_forces(slices, solution)
        table = np.array(
            [
                slices.x, slices.width, np.arcsin(slices.sin), slices.weight, slices.loads.vertical - slices.weight,
                slices.pore_pressure + 0 * normal, slices.cohesion, np.arctan(slices.friction), normal, shear,
            ]
        )  # fmt: skip
        outlines = np.array([slices.edges, surfaces.elevation(slices.edges)])
        tops = self.strips.ground_at(slices.edges[-1] - 2 * self.strips.tiny)
        slips = []
        for column in range(len(surfaces.left)):
            real = slices.width[:, column] > 2 * self.strips.tiny
            points = [(x, y) for x, y in outlines[:, np.append(True, real), column].T.tolist()]
            if tops[column] - points[-1][1] > 1e-3 * self.strips.section.height:
                points.append((points[-1][0], float(tops[column])))
            circle = None
            if isinstance(surfaces, Circles):
                circle = Circle((float(surfaces.x[column]), float(surfaces.y[column])), float(surfaces.radius[column]))
            angle = math.atan(solution.tilt[column]) if self.method == "spencer" else None
            rows = tuple(SliceRow(*row) for row in table[:, real, column].T.tolist())
            factor = float(1 / solution.mobilized[column])
            slips.append(Slip(factor, tuple(points), circle, angle, rows, self._cuts(slices, column)))
        return slips

    def _cuts(self, slices: Slices, column: int) -> tuple[Cut, ...]:
        if slices.pull is None:
            return ()
        crossing = slices.pull.x[:, column]
        levels = self.strips.ties.intercept[:, 0] + self.strips.ties.slope[:, 0] * crossing
        found = zip(self.strips.section.ties, crossing, levels, slices.pull.pullout[:, column], strict=True)
        return tuple(
            Cut(tie.name, (float(x), float(y)), tie.strength, float(pullout))
            for tie, x, y, pullout in found
            if math.isfinite(x)
        )

    def _solve(self, surfaces: Surfaces) -> tuple[Slices, Solution]:
        family = self.family
        # A surface that goes wrong shows as NaN or infinity, and fails the tests of convergence.
        with np.errstate(all="ignore"):
            slices = cut(self.strips, cracked(self.strips, surfaces, family.entry_after))
            if isinstance(surfaces, Circles) and self.method == "bishop":
                solution = bishop(slices, surfaces)
            else:
                solution = spencer(slices, circular=isinstance(surfaces, Circles))
        admissible = solution.admissible
        if not (self.given or isinstance(surfaces, Circles)):
            # A wedge moves down past the one in front, and cannot lift it. A search would seek out such solutions.
            admissible &= ~(solution.tilt < -1e-9)
        if family.least_depth:
            admissible &= slices.height.max(axis=0) >= family.least_depth
        if family.cuts_ties and slices.pull:
            admissible &= np.isfinite(slices.pull.x).any(axis=0)
        return slices, solution

"""Solves trial surfaces by one method, in batches that fit the CPU cache, and counts those that are rejected."""

import math
from dataclasses import astuple
from typing import Literal

import numpy as np

from codecheck.mechanics.slope.equilibrium import Solution, base_forces, bishop, force_equilibrium, spencer
from codecheck.mechanics.slope.results import Cut, Method, SliceRow, Slip
from codecheck.mechanics.slope.search.slivers import is_slab, is_under_load_edge
from codecheck.mechanics.slope.section import Circle, Family
from codecheck.mechanics.slope.slices import BLOCK_SLICES, SLICES, Slices, cracked, cut
from codecheck.mechanics.slope.strips import Strips
from codecheck.mechanics.slope.surfaces import Circles, Flags, Floats, Polylines, Surfaces
from codecheck.mechanics.slope.wedges import solve_blocks, wedge_base_forces

# Slices in a batch, which makes each array 120 kB: the solver's few then fit a core's cache.
BATCH = 15_000
# Until it has once freed a large block, glibc hands each batch's memory back to the system, which halves the speed.
np.empty(1 << 20)
LineSolver = Literal["spencer", "forces", "wedges"]


class Trials:
    """`line_solver` is for a given line. A searched block is always solved as `wedges.solve_blocks` describes."""

    def __init__(
        self,
        strips: Strips,
        family: Family,
        method: Method,
        *,
        given: bool = False,
        line_solver: LineSolver = "spencer",
    ) -> None:
        self.strips, self.family, self.method, self.given = strips, family, method, given
        self.line_solver = line_solver if given else "wedges"
        self.tried = self.inadmissible = self.unconverged = 0
        self._dropped: list[Circles] = []

    def safety_factors(self, surfaces: Surfaces, possible: Flags | None = None) -> Floats:
        """Infinite for a rejected surface, so that it never governs."""
        factors = np.full(len(surfaces.left), np.inf)
        (chosen,) = np.nonzero(np.ones(len(factors)) if possible is None else possible)
        self.tried += len(factors)
        self.inadmissible += len(factors) - len(chosen)
        rows = self._slice_count(surfaces) + 1 + len(self.strips.edges) + len(self.strips.boundaries.left)
        size = max(BATCH // rows, 32)
        for start in range(0, len(chosen), size):
            batch = chosen[start : start + size]
            _, (mobilized, _, admissible, converged) = self._solve(surfaces[batch])
            sound = admissible & converged
            factors[batch[sound]] = 1 / mobilized[sound]
            self.inadmissible += len(batch) - int(admissible.sum())
            self.unconverged += int(admissible.sum() - sound.sum())
            if self.method == "spencer" and isinstance(surfaces, Circles) and not sound.all():
                self._dropped.append(surfaces[batch[~sound]])
        return factors

    def least_of_dropped(self) -> float:
        """The lowest factor of safety by Bishop's method of the circles on which Spencer's had no solution."""
        if not self._dropped:
            return math.inf
        circles = Circles(*(np.concatenate(each) for each in zip(*map(astuple, self._dropped), strict=True)))
        return float(Trials(self.strips, self.family, "bishop", given=self.given).safety_factors(circles).min())

    def slips(self, surfaces: Surfaces) -> list[Slip]:
        """The geometry and slice forces of surfaces that are known to have a solution."""
        slices, solution = self._solve(surfaces)
        normal, shear = base_forces(slices, solution)
        by_wedges = np.isnan(solution.tilt)
        if isinstance(surfaces, Polylines) and by_wedges.any():
            with np.errstate(all="ignore"):
                of_wedges = wedge_base_forces(self.strips, surfaces, slices, solution.mobilized)
            normal, shear = np.where(by_wedges, of_wedges, (normal, shear))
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
            angle = math.atan(solution.tilt[column]) if self.method == "spencer" and not by_wedges[column] else None
            rows = tuple(SliceRow(*row) for row in table[:, real, column].T.tolist())
            factor = float(1 / solution.mobilized[column])
            slips.append(
                Slip(factor, tuple(points), circle, angle, rows, self._cuts(slices, column), bool(by_wedges[column]))
            )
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
        strips, family, crack = self.strips, self.family, self.strips.section.crack
        # A surface that goes wrong shows as NaN or infinity, and fails the tests of convergence.
        with np.errstate(all="ignore"):
            shortened = cracked(strips, surfaces, family.entry_after)
            slices = cut(strips, shortened, self._slice_count(surfaces))
            if isinstance(surfaces, Circles):
                solution = bishop(slices, surfaces) if self.method == "bishop" else spencer(slices, circular=True)
            elif self.line_solver == "wedges":
                solution = solve_blocks(strips, surfaces, slices)
            else:
                solution = (
                    force_equilibrium(slices) if self.line_solver == "forces" else spencer(slices, circular=False)
                )
        admissible = solution.admissible
        if crack and (crack.water_filled or strips.section.water) and not self.given:
            admissible &= ~is_slab(strips, surfaces, shortened)
        if family.edge_depth and strips.section.surcharges and not self.given:
            admissible &= ~is_under_load_edge(strips, slices, family.edge_depth)
        if family.least_depth:
            admissible &= slices.height.max(axis=0) >= family.least_depth
        if family.cuts_ties and slices.pull:
            admissible &= np.isfinite(slices.pull.x).any(axis=0)
        return slices, solution

    def _slice_count(self, surfaces: Surfaces) -> int:
        return SLICES if self.given or isinstance(surfaces, Circles) else BLOCK_SLICES

"""The wall as a free body, and the table of its forces and moments."""

import math
from collections.abc import Iterator, Sequence

from markupsafe import Markup

from codecheck.drawing.section import Section
from codecheck.drawing.tables import table
from codecheck.formula.printing import format_number
from codecheck.result import Result
from codecheck.rounding import at_least
from codecheck.rules.calculation import Calculation
from codecheck.rules.forces import Force
from codecheck.rules.parameter_access import Combination
from codecheck.units import FT, KIP_FT_PER_FT, KIP_PER_FT, System, Unit
from codecheck.walls.concrete_cantilever.analysis import Outline
from codecheck.walls.concrete_cantilever.wall import ConcreteCantileverWall
from codecheck_reports.exhibits import value_of
from codecheck_reports.illustrations.concrete.site import draw_barrier, ground_to


def forces_behind(base_loads: Calculation) -> list[Force]:
    """The vertical forces first, in the order that the table numbers them."""
    given = (each for each in base_loads.upstream if each.clause.rule.adds_to == "external_forces")
    forces = [force for each in given for force in each.items]
    return sorted((force for force in forces if force.size.value), key=lambda force: force.direction != "vertical")


def draw_free_body(result: Result, outline: Outline, base_loads: Calculation, system: System) -> Markup:
    section = Section(system)
    width = max(x for x, _ in outline.concrete)
    behind = ground_to(outline.behind, outline.behind_angle, width)
    grade, top = outline.front[0], behind[-1][1]
    section.area([*behind, (width, 0), (behind[0][0], 0)], "soil")
    section.area([grade, (0, grade[1]), (0, 0), (grade[0], 0)], "soil")
    section.line([*behind, (width, 0)], "dashed")
    section.area(outline.concrete, "concrete")
    if isinstance(wall := result.wall, ConcreteCantileverWall) and wall.barrier:
        draw_barrier(section, outline, wall.barrier.height.value)
    weights = (each for each in result.calculations if each.clause.rule.adds_to == "weights")
    levels = {id(weight.size): weight.y.value for each in weights for weight in each.items}

    across: dict[tuple[float, bool], list[str]] = {}
    down: dict[tuple[float, float, bool], list[str]] = {}
    for number, force in enumerate(forces_behind(base_loads), start=1):
        if force.direction == "horizontal":
            across.setdefault((round(force.arm.value, 6), force.size.value > 0), []).append(str(number))
        else:
            level = top if force.transient else top / 3 if at_least(force.arm, width) else 0
            place = force.arm.value, levels.get(id(force.size), level), force.size.value > 0
            down.setdefault(place, []).append(str(number))
    for (x, y, downward), numbers in down.items():
        section.force((x, y), -math.pi / 2 if downward else math.pi / 2, length=16)
        section.label((x, y), ", ".join(numbers), "start", (3, 12 if downward else -12), bold=True, size=9)
    for index, ((arm, outward), numbers) in enumerate(sorted(across.items())):
        words = f"{', '.join(numbers)}  at {section.length_text(arm)}"
        if outward:
            section.force((width, arm), math.pi, words, 40 + 85 * (index % 3))
        else:
            section.force((0, arm), 0, words, 140)

    loads, bottom = base_loads.value, min(y for _, y in outline.concrete)
    if loads.vertical.value > 0:
        x = (loads.resisting_moment.value - loads.overturning_moment.value) / loads.vertical.value
        section.force((x, bottom), math.pi / 2, f"ΣV = {section.text_of(loads.vertical)}", 44)
        section.dimension((0, bottom), (x, bottom), section.length_text(x), -10)
    if passive := value_of(result, f"passive_resistance/{base_loads.limit_state}"):
        section.force((0, outline.concrete[-1][1] / 2), 0, f"Passive {section.text_of(passive)}")
    section.dot((0, 0), 2.4)
    section.label((0, 0), "Toe", "end", (-4, -7))
    return section.drawn("Free body of the wall", 400)


def force_table(result: Result, base_loads: Calculation, system: System) -> Markup:
    name = result.ruleset.combinations(result.wall.type)[base_loads.limit_state][base_loads.combination]
    combination = Combination({**result.ruleset.settings, **result.settings}, name)
    force, moment = KIP_PER_FT.label(system), KIP_FT_PER_FT.label(system)
    headings = [
        "No.",
        "Force",
        "Load",
        f"Unfactored\n{force}",
        "Factor",
        f"Factored\n{force}",
        f"Arm\n{FT.label(system)}",
    ]
    rows = _rows(forces_behind(base_loads), combination, base_loads, system)
    return table([*headings, f"Moment\n{moment}"], rows, text_columns=3)


def _rows(forces: Sequence[Force], combination: Combination, sums: Calculation, system: System) -> Iterator[list[str]]:
    def shown(value: float, unit: Unit) -> str:
        return format_number(unit.convert(value, system))

    totals = {
        "vertical": ("Total vertical", sums.value.vertical, sums.value.resisting_moment),
        "horizontal": ("Total horizontal", sums.value.horizontal, sums.value.overturning_moment),
    }
    for direction, (words, size, moment) in totals.items():
        for number, force in enumerate(forces, start=1):
            if force.direction == direction:
                factor = float(combination.factor(force.load, direction) or 0)
                factored, arm = factor * force.size.value, force.arm.value
                name = f"{force.name} (bearing only)" if force.transient else force.name
                cells = [shown(force.size.value, KIP_PER_FT), f"{factor:.2f}", shown(factored, KIP_PER_FT)]
                yield [str(number), name, force.load, *cells, shown(arm, FT), shown(factored * arm, KIP_FT_PER_FT)]
        yield ["Σ", words, "", "", "", shown(size.value, KIP_PER_FT), "", shown(moment.value, KIP_FT_PER_FT)]

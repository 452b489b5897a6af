"""A consultant's figures, made by a full evaluation with a mistake in it."""

import codecheck
from codecheck.engine.evaluation import evaluate
from codecheck.engine.graph import plan_for
from codecheck.engine.reevaluation import Job
from codecheck.ruleset.supplied import settings_for
from codecheck.units import NUMBER


def printed(value, unit, figures=5):
    return f"{unit.convert(value, 'us'):#.{figures}g} {unit.us}".strip()


def figures_of(calculation):
    """Each figure that a calculation gives, by the ending of its key."""
    if calculation.stop:
        return {}
    if calculation.clause.rule.symbol:
        return {"": (calculation.value.value, calculation.clause.rule.unit)}
    if calculation.clause.rule.kind != "check":
        return {}
    demand, capacity, unit = calculation.value.demand.value, calculation.value.capacity.value, calculation.value.unit
    sides = {".demand": (demand, unit), ".capacity": (capacity, unit)}
    return sides | ({".ratio": (capacity / demand, NUMBER)} if demand > 1e-9 else {})


def carried(result, overrides, figures=5):
    """Every figure of a calculation that uses `overrides`, each under the combination that governs the true one."""
    wall, ruleset = result.wall, result.ruleset
    job = Job(plan_for(ruleset, wall.type), wall, settings_for(wall, ruleset), overrides)
    worked = [each for made in evaluate(job).values() for each in made.values()]
    return {
        each.id + ending: printed(*figure, figures)
        for each in worked
        if (true := result.by_id.get(each.id)) and true.key == each.key
        for ending, figure in figures_of(each).items()
        if ending in figures_of(true)
    }


def intermediates(result):
    """The quantities, other than nil, that some evaluated check rests on."""
    seen = set()
    for check in result.checks.values():
        if check.ratio is not None:
            list(check.calculation.lineage(seen))
    return [each for name, value in result.quantities.items() if (each := result.by_id[name]) in seen and value.value]


def reviewed(result, submitted):
    """The comparisons, by key, of the same wall with these figures submitted."""
    wall = result.wall.model_copy(update={"submitted": submitted})
    return {each.id: each for each in codecheck.check(wall, result.ruleset).comparisons}

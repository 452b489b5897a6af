"""Finds submitted values that belong to another layer, load combination, quantity, unit or ruleset."""

from collections.abc import Iterator
from typing import NamedTuple

from codecheck.engine.evaluation import evaluate
from codecheck.engine.graph import plan_for
from codecheck.engine.reevaluation import Change, Job
from codecheck.errors import InputError
from codecheck.phrases import listed
from codecheck.review.diagnosis.common_mistakes import Likelihood, other_units, times
from codecheck.review.diagnosis.substitution import Substitutions, Trial
from codecheck.review.submitted_values import side_of
from codecheck.rules.calculation import Calculation
from codecheck.rules.parameters import Parameter
from codecheck.ruleset.loading import load_ruleset
from codecheck.ruleset.ruleset import Ruleset
from codecheck.ruleset.supplied import settings_for
from codecheck.units import SIZE_OF

_LISTED = 3


class Candidate(NamedTuple):
    """A suspected cause, and what the value would be with it."""

    text: str
    value: float | None
    likelihood: Likelihood
    change: Change | None = None


def misreadings(trial: Trial, value: float) -> Iterator[Candidate]:
    """The correct value with a wrong unit label or sign, or a CDR that is inverted."""
    submitted = trial.submitted
    for other, likelihood in other_units(submitted.label, submitted.unit):
        factor = SIZE_OF[submitted.label] / SIZE_OF[other]
        yield Candidate(
            f"a figure in {other} labelled {submitted.label}, which is {times(factor)}", value * factor, likelihood
        )
    if submitted.side == "ratio" and value:
        yield Candidate("the ratio taken as demand over capacity", 1 / value, Likelihood.COMMON)
    yield Candidate("the opposite sign", -value, Likelihood.COMMON)


def other_places(trial: Trial) -> Iterator[Candidate]:
    own = trial.submitted.calculation
    alike = [each for each in trial.result.calculations if each.clause.rule.name == own.clause.rule.name]
    places = list(dict.fromkeys(each.location for each in alike if each.limit_state == own.limit_state))
    opposite = places[-1 - places.index(own.location)]
    for each in alike:
        value = side_of(each, trial.submitted.side)
        if each is own or value is None:
            continue
        if each.id == own.id:
            yield Candidate(
                f"the load combination '{each.combination}', not '{own.combination}'", value.value, Likelihood.COMMON
            )
        elif trial.result.by_id[each.id] is each and (
            each.limit_state == own.limit_state or each.location == own.location
        ):
            mirrored = each.location == opposite != own.location and bool(each.series)
            text = f"the value for {each.id}" + (", as if counted from the bottom" if mirrored else "")
            near = mirrored or not each.series or each.location == own.location
            yield Candidate(text, value.value, Likelihood.COMMON if near else Likelihood.RARE)


def other_quantities(trial: Trial) -> Iterator[Candidate]:
    """A related quantity copied in its place, such as the result of another method."""
    submitted, own = trial.submitted, trial.submitted.calculation
    near = {own, *own.upstream}
    for identifier, value in trial.result.quantities.items():
        each = trial.result.by_id[identifier]
        related = each in near or not near.isdisjoint(each.upstream)
        if related and value.unit is submitted.unit and each.location == own.location and each.clause is not own.clause:
            yield Candidate(f"the value of {identifier}", value.value, Likelihood.RARE)


def other_rulesets(trial: Trial, substituted: Substitutions) -> Iterator[Candidate]:
    """Rulesets that give one value make one candidate."""
    result = trial.result
    registry = result.ruleset.registry
    giving: dict[float, list[tuple[str, Calculation]]] = {}
    parents = [layer.name for layer in reversed(result.ruleset.layers)]
    for name in dict.fromkeys([*(each for each in parents if each in registry.rulesets), *registry.rulesets]):
        try:
            ruleset = load_ruleset(name, plugins=registry)
            found = _under(ruleset, trial, substituted) if name != result.ruleset.name else []
        except InputError:
            continue
        for each in found:
            if value := side_of(each, trial.submitted.side):
                giving.setdefault(float(f"{value.value:.9g}"), []).append((name, each))
    ours = float(f"{trial.value(substituted) or 0:.9g}")
    siblings = {float(f"{v.value:.9g}") for each in trial.combinations if (v := side_of(each, trial.submitted.side))}
    for number, sources in giving.items():
        if number != ours and number not in siblings:
            first, *others = dict.fromkeys(name for name, _ in sources)
            names = f"{first} (or {', '.join(others)})" if others else first
            text = f"the ruleset {names} used in place of {result.ruleset.name}"
            yield Candidate(text + _difference(trial.submitted.calculation, sources[0][1]), number, Likelihood.COMMON)


def _under(ruleset: Ruleset, trial: Trial, substituted: Substitutions) -> list[Calculation]:
    wall, own = trial.result.wall, trial.submitted.calculation
    if wall.type not in ruleset.walls:
        return []
    plan = plan_for(ruleset, wall.type)
    ends = [t for t in plan.tasks if (t.clause.rule.name, t.limit_state) == (own.clause.rule.name, own.limit_state)]
    job = Job(plan.leading_to(ends), wall, settings_for(wall, ruleset), trial.overrides(substituted))
    recalculated = [each for made in evaluate(job).values() for each in made.values()]
    alike = [each for each in recalculated if each.id == own.id and each.clause.rule.kind == own.clause.rule.kind]
    return [each for each in alike if each.key == own.key] or alike


def _difference(ours: Calculation, theirs: Calculation) -> str:
    """The parameters that the two rulesets set differently, the nearest to the value first."""
    here, there = ({name: s for each in end.lineage() for name, s in each.settings.items()} for end in (ours, theirs))
    changed = [
        f"{name} is {other.written}, not {here[name].written}"
        for name, other in reversed(there.items())
        if name in here and isinstance(other.content, Parameter) and other.written != here[name].written
    ]
    return f", where {listed(changed, _LISTED, '; ')}" if changed else ""

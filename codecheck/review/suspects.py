"""Works out what a figure would be under each suspected cause."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from codecheck.engine.calculation import Calculation
from codecheck.formula.printing import Printer, format_number
from codecheck.formula.value import Operand, Symbol, Value
from codecheck.model.fields import Given
from codecheck.review.causes import Cause, Odds, causes_in
from codecheck.review.elsewhere import Candidate, misreadings, other_places, other_rulesets
from codecheck.review.figures import side_of
from codecheck.review.inputs import inputs_behind, with_value
from codecheck.review.replay import pieces
from codecheck.review.rework import Change
from codecheck.review.trial import PutIn, Trial
from codecheck.ruleset.supplied import settings_for
from codecheck.units import NUMBER, SIZE_OF

_FEW_INPUTS = 2


def suspects(trial: Trial, put_in: PutIn, without: float) -> Iterator[Candidate]:
    """`without` is the figure with `put_in` and no mistake of its own."""
    result, own = trial.result, trial.figure.calculation
    fixed = trial.overrides(put_in)
    # What reaches the figure only through a figure that is put in cannot change it.
    lineage = list(own.lineage({each for each in own.lineage() if each.key in fixed}))
    yield from other_rulesets(trial, put_in)
    yield from misreadings(trial, without)
    if without == trial.figure.ours.value:
        yield from other_places(trial)
    for cause in causes_in(result.wall, lineage, settings_for(result.wall, result.ruleset)):
        yield from _tried(trial, put_in, cause, lineage)
    yield from _pieces_left_out(trial, put_in)
    yield from _round_inputs(trial, put_in, lineage)


def _tried(trial: Trial, put_in: PutIn, cause: Cause, lineage: Sequence[Calculation]) -> Iterator[Candidate]:
    """The mistake made throughout; and a common one made in just one of the quantities that read the input."""
    worked = trial.worked(put_in, cause.change)
    value = trial.read(worked, put_in)
    if not (trial.figure.agrees_with(value) and _makes_no_odds(trial, put_in, cause)):
        yield Candidate(cause.text, value, cause.odds)
    readers = [each for each in lineage if not each.inputs.keys().isdisjoint(cause.change.inputs)]
    if cause.odds is Odds.COMMON and len({each.clause for each in readers}) > 1:
        for each in readers:
            if each is not lineage[-1] and each.clause.rule.symbol and (changed := side_of(worked.get(each.key), "")):
                value = trial.value(put_in, Change(figures={each.key: changed.value}))
                yield Candidate(f"{cause.text}, in {each.id} alone", value, Odds.RARE)


def _makes_no_odds(trial: Trial, put_in: PutIn, cause: Cause) -> bool:
    """Past a least or a greatest, or near nil, any value gives the same figure, which is no evidence for this one."""
    changed = {path: each for path, each in cause.change.inputs.items() if isinstance(each, Given) and each.value}
    nudges = ({path: with_value(each, each.value * share) for path, each in changed.items()} for share in (0.5, 2))
    values = (trial.value(put_in, replace(cause.change, inputs=each)) for each in nudges)
    return bool(changed) and all(map(trial.figure.agrees_with, values))


def _pieces_left_out(trial: Trial, put_in: PutIn) -> Iterator[Candidate]:
    """Each pure number that a formula multiplies or divides by, left out of that one formula."""
    worked = trial.worked(put_in)
    formula = side_of(worked[trial.figure.calculation.key], trial.figure.side)
    for piece, step in pieces(formula) if formula else ():
        if step is None or piece.operator not in ("*", "/"):
            continue
        first, second = piece.operands
        for factor, rest in ((second, first), (first, second))[: 2 if piece.operator == "*" else 1]:
            if _is_pure_number(factor):
                text = f"the {'factor' if piece.operator == '*' else 'divisor'} {Printer('us').symbols(factor)}"
                value = trial.read(worked, put_in, replacements={piece: float(rest)})
                # A figure's own formula holds few factors, so a match there is seldom chance.
                odds = Odds.COMMON if step is formula and not isinstance(factor, Symbol) else Odds.RARE
                yield Candidate(f"{text} left out of {step.name}", value, odds)


def _is_pure_number(operand: Operand) -> bool:
    if isinstance(operand, Symbol):
        return operand.unit is NUMBER
    return not isinstance(operand, Value) or operand.operator in ("sin", "cos", "tan")


def _round_inputs(trial: Trial, put_in: PutIn, lineage: Sequence[Calculation]) -> Iterator[Candidate]:
    """A figure that rests on one or two inputs, such as a coefficient, may be read from the wrong row of a table."""
    figure = trial.figure
    sources = {each.source for each, _ in pieces(figure.ours) if isinstance(each, Symbol) and each.operator == "input"}
    for path, given, _, _ in inputs_behind(trial.result.wall, lineage) if len(sources) <= _FEW_INPUTS else ():
        if path not in sources or not isinstance(given, Given) or given.value <= 0:
            continue
        if given.unit is not NUMBER and not given.label:
            continue
        size = SIZE_OF[given.label]
        place = 10.0 ** (math.floor(math.log10(given.value / size)) - 1)
        count = given.value / size / place
        for number in (each * place for each in range(round(count / 2), round(count * 2) + 1)):
            text = f"{path} taken as {format_number(number)} {given.label}".strip() + f", not {given.remark}"
            yield Candidate(text, trial.value(put_in, Change({path: with_value(given, number * size)})), Odds.REMOTE)

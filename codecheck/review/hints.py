"""Looks for the cause of a figure that differs. A cause is offered only where it reproduces the figure."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from codecheck.engine.calculation import Calculation
from codecheck.formula.printing import Printer, format_number
from codecheck.formula.value import Symbol, Value
from codecheck.model.fields import Given
from codecheck.review.causes import Cause, Odds, causes_in, inputs_behind
from codecheck.review.elsewhere import Candidate, misreadings, other_places, other_rulesets
from codecheck.review.figures import side_of
from codecheck.review.inputs import with_value
from codecheck.review.replay import pieces
from codecheck.review.rework import Change
from codecheck.review.trial import PutIn, Trial
from codecheck.ruleset.supplied import settings_for
from codecheck.units import NUMBER, SIZE_OF

MOST_HINTS = 3
# Hundreds of causes are tried, so some come within 1% by chance. These shares of the figure keep most of them out.
_EXACT, _NEAR = 0.0005, 0.005
_FEW_INPUTS = 2


@dataclass(frozen=True)
class _Match:
    candidate: Candidate
    value: float
    exact: bool
    carried: bool

    @property
    def standing(self) -> tuple[bool, Odds]:
        return not self.exact, self.candidate.odds


def hint_for(trial: Trial) -> str:
    figure = trial.figure
    if rounded := _rounding(trial):
        return rounded
    # A cause cannot act through a figure that the consultant has right, so those stay as they are.
    right = {each: each.ours.value for each in trial.upstream if each.agrees_with(each.ours.value)}
    wrong = {each: each.value for each in trial.upstream if each not in right}
    matches = [*_matches(trial, {**right, **wrong}, carried=True)] if wrong else []
    matches += _matches(trial, right, carried=False)
    best = min((match.standing for match in matches), default=None)
    offered: dict[str, str] = {}
    for match in sorted(matches, key=lambda match: float(f"{abs(match.value - figure.value):.6g}")):
        if match.standing == best:
            carried = " With the submitted figures before it, that" if match.carried else " That"
            offered.setdefault(
                match.candidate.text, f"{match.candidate.text}.{carried} gives {figure.shown(match.value)}."
            )
    hints = list(offered.values())[:MOST_HINTS]
    return f"Possible cause: {' Or: '.join(hints)}" if hints else ""


def _rounding(trial: Trial) -> str:
    for used in (*([each] for each in trial.upstream), trial.upstream):
        if used and all(each.agrees_with(each.ours.value) for each in used):
            value = trial.value({each: each.value for each in used})
            if value is not None and _closeness(trial, value, trial.figure.ours.value, Odds.COMMON) is not None:
                rounded = ", ".join(f"{each.id} to {each.written}" for each in used)
                return f"Possible cause: rounding {rounded}. That gives {trial.figure.shown(value)}."
    return ""


def _closeness(trial: Trial, value: float, without: float, odds: Odds) -> bool | None:
    """True for a match to the printed digit, False for a near one, and None for none."""
    figure = trial.figure
    miss = abs(value - figure.value)
    if not figure.agrees_with(value) or miss > abs(without - figure.value) / 3:
        return None
    if miss <= max(figure.digit * 0.51, _EXACT * abs(figure.value)):
        return True
    return False if odds is Odds.COMMON and miss <= max(figure.digit, _NEAR * abs(figure.value)) else None


def _matches(trial: Trial, put_in: PutIn, *, carried: bool) -> Iterator[_Match]:
    without = trial.value(put_in)
    if without is None or (carried and without == trial.figure.ours.value):
        return
    for candidate in _candidates(trial, put_in, without, carried):
        value = candidate.value
        if value is not None and (exact := _closeness(trial, value, without, candidate.odds)) is not None:
            yield _Match(candidate, value, exact, carried)


def _candidates(trial: Trial, put_in: PutIn, without: float, carried: bool) -> Iterator[Candidate]:
    result = trial.result
    lineage = _up_to_figures(trial, put_in)
    yield from other_rulesets(trial, put_in)
    yield from misreadings(trial, without)
    if not carried:
        yield from other_places(trial)
    for cause in causes_in(result.wall, lineage, settings_for(result.wall, result.ruleset)):
        value = trial.value(put_in, cause.change)
        if trial.figure.agrees_with(value) and not _hidden_by_a_limit(trial, put_in, cause, value):
            yield Candidate(cause.text, value, cause.odds)
    yield from _pieces_left_out(trial, put_in)
    yield from _round_inputs(trial, put_in, lineage)


def _up_to_figures(trial: Trial, put_in: PutIn) -> list[Calculation]:
    """What the figure rests on, less what reaches it only through a figure that is put in."""
    fixed = trial.overrides(put_in)
    own = trial.figure.calculation
    return list(own.lineage({each for each in own.lineage() if each.key in fixed}))


def _hidden_by_a_limit(trial: Trial, put_in: PutIn, cause: Cause, value: float | None) -> bool:
    """Past a least or greatest, any large value gives the same figure, which is no evidence for this one."""
    changed = {path: each for path, each in cause.change.inputs.items() if isinstance(each, Given) and each.value}
    nudges = ({path: with_value(each, each.value * share) for path, each in changed.items()} for share in (0.9, 1.1))
    return bool(changed) and all(trial.value(put_in, replace(cause.change, inputs=each)) == value for each in nudges)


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
                value = trial.read(worked, put_in, replacements={piece: float(rest)})
                if trial.figure.agrees_with(value):
                    name = Printer("us").symbols(factor)
                    kind = "factor" if piece.operator == "*" else "divisor"
                    yield Candidate(f"the {kind} {name} left out of {step.name}", value, Odds.RARE)


def _is_pure_number(operand: Value | float) -> bool:
    if isinstance(operand, Symbol):
        return operand.unit is NUMBER
    return not isinstance(operand, Value) or operand.operator in ("sin", "cos", "tan")


def _round_inputs(trial: Trial, put_in: PutIn, lineage: Sequence[Calculation]) -> Iterator[Candidate]:
    """A figure that rests on one or two inputs, such as a coefficient, may be read from the wrong row of a table."""
    figure = trial.figure
    sources = {
        piece.source for piece, _ in pieces(figure.ours) if isinstance(piece, Symbol) and piece.operator == "input"
    }
    behind = [entry for entry in inputs_behind(trial.result.wall, lineage) if entry.path in sources]
    for path, given, _, _ in behind if len(sources) <= _FEW_INPUTS else ():
        if not isinstance(given, Given) or given.value <= 0:
            continue
        size = SIZE_OF[given.label]
        number = given.value / size
        place = 10.0 ** (math.floor(math.log10(number)) - 1)
        numbers = [count * place for count in range(round(number / place / 2), round(number / place * 2) + 1)]
        values = [trial.value(put_in, Change({path: with_value(given, each * size)})) for each in numbers]
        for each, value, following in zip(numbers, values, values[1:], strict=False):
            # Where the next round number gives much the same, some round number was bound to fit.
            if value is not None and following is not None and abs(following - value) > 8 * figure.digit:
                text = f"{path} taken as {format_number(each)} {given.label}".strip() + f", not {given.remark}"
                yield Candidate(text, value, Odds.REMOTE)

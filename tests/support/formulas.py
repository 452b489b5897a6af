"""Two audits of a step: its dimensions agree, and its printed numbers give its printed result."""

import math
import re

from codecheck.formula.dimensions import dimension_of, powers_of
from codecheck.formula.printing import Printer
from codecheck.formula.value import Value
from codecheck.units import SIZE_OF, typeset

_SIZES = {typeset(label): size for label, size in SIZE_OF.items() if label}
_LABEL = "|".join(map(re.escape, sorted(_SIZES, key=len, reverse=True)))
_MEASURE = re.compile(rf"(\d[\d.]*(?:e[-+]\d+)?) ?({_LABEL})(?![\w/-])")
_NAMES = {name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "atan", "sqrt", "exp", "log10")}
_NAMES |= {f"{name}_squared": lambda x, f=_NAMES[name]: f(x) ** 2 for name in ("sin", "cos", "tan")}
_NAMES |= {"ln": math.log, "π": math.pi, "min": min, "max": max, "abs": abs}


def reread(printed):
    """Works out a printed line of numbers from its text alone, as a reader with a calculator would."""
    text = _MEASURE.sub(lambda match: f"({match[1]} * {_SIZES[match[2]]!r})", printed)
    text = re.sub(r"(sin|cos|tan)²", r"\1_squared", text)
    text = re.sub(r"(?:^|(?<=[ (|−]))\|(?=[^ )|,])", "abs(", text).replace("|", ")")
    for sign, python in {"×": "*", "−": "-", "²": "**2", "³": "**3", "^": "**", "√": "sqrt"}.items():
        text = text.replace(sign, python)
    return eval(text, {"__builtins__": {}}, _NAMES)


def audit(step):
    if step.operator != "step":
        return
    formula = step.operands[0]
    assert isinstance(formula, Value) or formula == 0, f"{step.source}: {step.name} is an untraced float; use solved()"
    assert dimension_of(formula, strict=True) in (None, powers_of(step.unit)), (
        f"{step.source}: {step.name} has the wrong unit"
    )
    for system in ("us", "si"):
        # With twelve figures, rounding cannot hide a misplaced bracket or a wrong unit.
        printer = Printer(system, figures=12)
        printed = printer.numbers(formula)
        assert math.isclose(reread(printed), reread(printer.quantity(step)), rel_tol=1e-6, abs_tol=1e-9), (
            f"{step.source}: {step.name} = {printed} is not {printer.quantity(step)}"
        )

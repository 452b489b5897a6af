"""A clause's formulas as lines of text, for an engineer to compare with the governing text."""

import ast
from collections.abc import Iterable, Iterator

from codecheck.formula.printing import Printer
from codecheck.rules.calculation import Calculation
from codecheck.rules.rule import Check, Rule
from codecheck.ruleset.confirmations import syntax_of

_STOPS = {"NotApplicable": "Does not apply", "Manual": "Left to the reviewer", "Unstable": "Fails"}
_NOTATION = {" ** ": "^", " * ": " · ", "least(": "min(", "greatest(": "max(", "total(": "sum(", "required(": "("}


def as_calculated(calculation: Calculation) -> list[str]:
    """In symbols, as the audit prints them."""
    printer = Printer("us")
    lines = [
        f"{step.name} = {printer.symbols(step.operands[0]) if step.operator == 'step' else step.remark}"
        for step in calculation.steps
    ]
    if isinstance(check := calculation.value, Check):
        lines.append(f"Requires {printer.symbols(check.demand)} ≤ {printer.symbols(check.capacity)}")
    return lines


def as_written(rule: Rule) -> list[str]:
    """From the source, for a clause that no example wall reaches. Its terms have names in place of symbols."""
    tree = syntax_of(rule.function)
    assert isinstance(tree, ast.FunctionDef)
    return list(_lines(tree.body, rule.symbol or "Result"))


class _Steps(ast.NodeTransformer):
    """Puts each named step's formula in place of the call that names it."""

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        return node.args[1] if _called(node) in ("step", "solved", "called") and len(node.args) > 1 else node


def _called(node: ast.AST | None) -> str:
    return node.func.id if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) else ""


def _text(node: ast.AST) -> str:
    text = ast.unparse(_Steps().visit(node))
    for python, printed in _NOTATION.items():
        text = text.replace(python, printed)
    return text


def _lines(statements: Iterable[ast.stmt], result: str) -> Iterator[str]:
    for each in statements:
        if isinstance(each, ast.Assign):
            yield f"{_text(each.targets[0])} = {_text(each.value)}"
        elif isinstance(each, ast.Return) and isinstance(each.value, ast.Call) and _called(each.value) == "Check":
            yield "Requires " + " ≤ ".join(map(_text, each.value.args[:2]))
        elif isinstance(each, ast.Return) and each.value:
            yield f"{result} = {_text(each.value)}"
        elif isinstance(each, ast.Raise) and isinstance(each.exc, ast.Call) and each.exc.args:
            said = each.exc.args[0]
            words = said.value if isinstance(said, ast.Constant) else _text(said)
            yield f"{_STOPS.get(_called(each.exc), 'Cannot be evaluated')}: {words!s}"
        elif isinstance(each, ast.If):
            if inner := list(_lines(each.body, result)):
                # The sentence of a stop says when it happens better than its condition does.
                stops = isinstance(each.body[0], ast.Raise)
                yield inner[0] if stops else f"If {_text(each.test)}: {'; '.join(inner)}"
            yield from (f"Otherwise: {line}" for line in _lines(each.orelse, result))
        elif not isinstance(each, ast.Expr):
            yield _text(each)

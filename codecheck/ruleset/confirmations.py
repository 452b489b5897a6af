"""An agency's confirmation of a parameter or a clause. It lapses when what was confirmed changes."""

import ast
import hashlib
import inspect
import textwrap
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from types import FunctionType
from typing import Any

from codecheck.rules.clause import Clause
from codecheck.rules.parameters import LoadFactors, Setting
from codecheck.ruleset.file import Confirmation

_CODE_LENGTH = 12


def value_text(setting: Setting) -> str:
    """The whole of a parameter's value, as a confirmation records it."""
    if isinstance(setting.content, LoadFactors):
        return ", ".join(f"{load} = {factor}" for load, factor in setting.content.factors.items())
    return setting.written


def standing_text(provision: Setting | Clause) -> str:
    """Such as "confirmed by A. Name, 2026-03-02"."""
    if provision.standing == "confirmed":
        return f"confirmed by {provision.confirmation}"
    earlier = provision.carried_over_from and f"carried over from {provision.carried_over_from}"
    return "; ".join(filter(None, (provision.standing, earlier, provision.confirmation, provision.disputed)))


def confirmed_setting(setting: Setting, confirmation: Confirmation) -> Setting:
    if setting.content is None or confirmation.value != value_text(setting):
        standing = "unverified" if setting.standing == "confirmed" else setting.standing
        return replace(setting, standing=standing, confirmation=_lapsed(confirmation))
    if not confirmation.agrees:
        return replace(setting, standing="unverified", disputed=_disputed(setting.name, confirmation))
    return replace(setting, standing="confirmed", confirmation=_signed(confirmation), disputed="", carried_over_from="")


def confirmed_clause(clause: Clause, confirmation: Confirmation) -> Clause:
    if confirmation.value != formula_code(clause.rule.function):
        standing = "unverified" if clause.standing == "confirmed" else clause.standing
        return replace(clause, standing=standing, confirmation=_lapsed(confirmation))
    if not confirmation.agrees:
        return replace(clause, standing="unverified", disputed=_disputed(clause.citation, confirmation))
    return replace(clause, standing="confirmed", confirmation=_signed(confirmation), disputed="", carried_over_from="")


def _signed(confirmation: Confirmation) -> str:
    return f"{confirmation.by}, {confirmation.date}"


def _lapsed(confirmation: Confirmation) -> str:
    return f"the confirmation by {_signed(confirmation)} has lapsed"


def _disputed(subject: str, confirmation: Confirmation) -> str:
    said = f"{confirmation.by} found on {confirmation.date} that {subject} does not agree with the governing text."
    return f"{said} {confirmation.remark}".strip()


@cache
def formula_code(function: Callable[..., Any]) -> str:
    """A digest of the source of a clause and of the functions that it calls in its own package, ignoring messages."""
    sources = sorted(_sources(function, set()))
    return hashlib.sha256("\n".join(sources).encode()).hexdigest()[:_CODE_LENGTH]


def syntax_of(function: Callable[..., Any]) -> ast.AST:
    return ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]


def _sources(function: Any, seen: set[Any]) -> Iterator[str]:
    seen.add(function)
    tree = syntax_of(function)
    if isinstance(tree, ast.FunctionDef):
        tree.decorator_list = []
        tree.body = tree.body[1:] if ast.get_docstring(tree) else tree.body
    package = function.__module__.partition(".")[0]
    for node in ast.walk(tree):
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and " " in node.value:
            node.value = ""
        elif isinstance(node, ast.Name):
            used = function.__globals__.get(node.id)
            used = getattr(used, "function", used)
            if isinstance(used, FunctionType) and used not in seen and used.__module__.partition(".")[0] == package:
                yield from _sources(used, seen)
            elif isinstance(used, int | float):
                yield f"{node.id} = {used}"
    yield ast.unparse(tree)

"""Finds the parameters that a clause can read, from its source, whatever branch a given wall takes."""

import ast
import inspect
import sys
from collections.abc import Callable, Iterator
from functools import cache
from types import FunctionType
from typing import Any

from codecheck.ruleset.confirmations import syntax_of

ANY_NAME = "*"
_READERS = ("table", "choice")


@cache
def members_read(function: Callable[..., Any], argument: str) -> frozenset[str]:
    """Patterns for the names that a function, or any that it calls, reads from its group of parameters `argument`.

    `ANY_NAME` is among them where the source does not show the name.
    """
    return frozenset(_members(function, argument, set()))


@cache
def words_in_module(function: Callable[..., Any]) -> frozenset[str]:
    """The strings and attribute names in a function's module. A parameter name that it builds may come from these."""
    try:
        nodes = list(ast.walk(ast.parse(inspect.getsource(sys.modules[function.__module__]))))
    except (OSError, TypeError, KeyError):
        return frozenset()
    strings = {node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)}
    return frozenset(strings | {node.attr for node in nodes if isinstance(node, ast.Attribute)})


def _members(function: Callable[..., Any], argument: str, seen: set[tuple[Any, str]]) -> Iterator[str]:
    if (function, argument) in seen:
        return
    seen.add((function, argument))
    try:
        tree = syntax_of(function)
    except (OSError, TypeError, SyntaxError):
        yield ANY_NAME
        return
    parents = {child: node for node in ast.walk(tree) for child in ast.iter_child_nodes(node)}
    for node in ast.walk(tree):
        if isinstance(node, ast.Name) and node.id == argument:
            use, around = parents[node], parents.get(parents[node])
            if isinstance(use, ast.Attribute) and use.attr in _READERS and isinstance(around, ast.Call) and around.args:
                yield from _patterns(around.args[0])
            elif isinstance(use, ast.Attribute):
                yield use.attr
            elif isinstance(use, ast.Subscript):
                yield from _patterns(use.slice)
            elif passed := _passed_on(function, node, around if isinstance(use, ast.keyword) else use):
                yield from _members(*passed, seen)
            else:
                yield ANY_NAME


def _patterns(name: ast.expr) -> Iterator[str]:
    if isinstance(name, ast.Constant):
        yield str(name.value)
    elif isinstance(name, ast.IfExp):
        yield from (*_patterns(name.body), *_patterns(name.orelse))
    elif isinstance(name, ast.JoinedStr):
        yield "".join(str(part.value) if isinstance(part, ast.Constant) else "*" for part in name.values)
    else:
        yield ANY_NAME


def _passed_on(caller: Any, group: ast.Name, call: ast.AST | None) -> tuple[FunctionType, str] | None:
    """The function that a call hands the group to, and the name that it has there."""
    if not isinstance(call, ast.Call) or not isinstance(call.func, ast.Name):
        return None
    called = caller.__globals__.get(call.func.id)
    called = getattr(called, "function", called)
    if not isinstance(called, FunctionType) or any(isinstance(each, ast.Starred) for each in call.args):
        return None
    names = called.__code__.co_varnames[: called.__code__.co_argcount]
    given = [*zip(names, call.args, strict=False), *((each.arg, each.value) for each in call.keywords)]
    return next(((called, name) for name, value in given if value is group and name), None)

"""The graph of rules, as DOT or Mermaid."""

from collections.abc import Iterator
from typing import Literal

from codecheck.engine.plan import Plan, Source, Task
from codecheck.errors import InputError, suggestion

_Shape = Literal["input", "parameter", "quantity", "check"]
_DOT = {"input": "parallelogram", "parameter": "note", "quantity": "ellipse", "check": "box"}
_MERMAID = {"input": "[/{}/]", "parameter": "[[{}]]", "quantity": "([{}])", "check": "[{}]"}


def upstream_of(plan: Plan, identifier: str) -> list[Task]:
    """The tasks that an identifier needs. A location is allowed, and a bare name stands for all its limit states."""
    plain = identifier.partition("@")[0]
    wanted = [task for task in plan.tasks if plain in (task.id, task.clause.rule.name)]
    wanted = wanted or [task for task in plan.tasks if task.places and plain.rpartition("/")[0] == task.id]
    if not wanted:
        hint = suggestion(plain, [task.id for task in plan.tasks])
        raise InputError(f"'{identifier}' is not a check or quantity of this ruleset. {hint}".strip())
    return list(plan.leading_to(wanted).tasks)


def dot(plan: Plan, tasks: list[Task]) -> str:
    nodes, edges = _drawn(plan, tasks)
    lines = ["digraph rules {", "  rankdir=LR;"]
    for name, (shape, label) in nodes.items():
        text = label.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
        lines.append(f'  "{name}" [shape={_DOT[shape]}, label="{text}"];')
    return "\n".join([*lines, *(f'  "{tail}" -> "{head}";' for tail, head in edges), "}"])


def mermaid(plan: Plan, tasks: list[Task]) -> str:
    nodes, edges = _drawn(plan, tasks)
    short = {name: f"n{number}" for number, name in enumerate(nodes)}
    lines = ["flowchart LR"]
    for name, (shape, label) in nodes.items():
        text = label.replace('"', "#quot;").replace("<", "#lt;").replace("\n", "<br>")
        lines.append(f"  {short[name]}" + _MERMAID[shape].format(f'"{text}"'))
    return "\n".join([*lines, *(f"  {short[tail]} --> {short[head]}" for tail, head in edges)])


def _drawn(plan: Plan, tasks: list[Task]) -> tuple[dict[str, tuple[_Shape, str]], list[tuple[str, str]]]:
    nodes: dict[str, tuple[_Shape, str]] = {}
    edges = []
    for task in tasks:
        for shape, name in _leaves(task):
            nodes[f"{shape}:{name}"] = shape, name
            edges.append((f"{shape}:{name}", task.id))
        label = f"{task.id}\n{task.clause.citation}".strip()
        nodes[task.id] = "check" if task.clause.rule.kind == "check" else "quantity", label
        edges += [(provider.id, task.id) for provider in plan.graph.predecessors(task)]
    return nodes, list(dict.fromkeys(edges))


def _leaves(task: Task) -> Iterator[tuple[_Shape, str]]:
    for binding in task.bindings:
        name = binding.argument.name
        match binding.source:
            case Source.WALL:
                yield "input", name
            case Source.EXTENSION:
                yield "input", f"extensions.{binding.argument.annotation.key}"
            case Source.PARAMETER:
                yield "parameter", name
            case Source.GROUP | Source.COMBINATION:
                yield "parameter", f"{name}.*"

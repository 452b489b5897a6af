"""What the workbench offers by name. A request picks from these, and so never names a path."""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from codecheck.errors import InputError, Problem, suggestion
from codecheck.examples import examples_folder
from codecheck.reading.document import read_document
from codecheck.registry import registry
from codecheck.ruleset.loading import load_ruleset, ruleset_names
from codecheck.ruleset.ruleset import Ruleset
from codecheck.schedule.files import base_beside
from codecheck.verification import example_files


@dataclass(frozen=True)
class Offer:
    """A file to start from. `ruleset` is the one that its source uses, and `base` a schedule's base wall."""

    path: Path
    type: str
    title: str
    ruleset: str = ""
    base: Path | None = None


def installed_ruleset(name: object) -> Ruleset:
    offered = rulesets()
    if not isinstance(name, str) or name.lower() not in offered:
        message = f"'{name}' is not an installed ruleset. To use a ruleset file, give its folder to serve --rulesets."
        raise InputError(Problem(f"{message} {suggestion(str(name), offered)}".strip(), field="ruleset"))
    return offered[name.lower()]


@cache
def rulesets() -> dict[str, Ruleset]:
    """By the name that a wall file gives. They are read once, when the workbench starts."""
    return {name: load_ruleset(name) for name in ruleset_names()}


@cache
def examples() -> dict[str, Offer]:
    published = (tomllib.loads(path.read_text(encoding="utf-8")) for path in example_files())
    sources = {each["wall"]: each["run"][0]["ruleset"] for each in published}
    offers = {}
    for path in sorted(examples_folder().glob("*.yaml")):
        data = read_document(path.read_bytes(), path.name)[0].data
        if data.get("type") in registry().wall_types:
            offers[path.name] = Offer(path, data["type"], data.get("title", path.stem), sources.get(path.name, ""))
    return offers


@cache
def starters() -> dict[str, Offer]:
    types = registry().wall_types
    return {f"new-{name}.yaml": Offer(each.starter, name, "New") for name, each in types.items() if each.starter}


@cache
def schedules() -> dict[str, Offer]:
    offers = {}
    for path in sorted(examples_folder().glob("schedules/*.csv")):
        if (base := base_beside(path)).exists():
            data = read_document(base.read_bytes(), base.name)[0].data
            title = data.get("project", {}).get("name", path.stem)
            offers[path.name] = Offer(path, data.get("type", ""), title, base=base)
    return offers

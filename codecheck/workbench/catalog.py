"""The examples, starters and schedules that the workbench offers.

A request picks one by name, and never names a path.
"""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from codecheck.files.document import read_document
from codecheck.inputs.examples import examples_folder
from codecheck.inputs.schedule.files import base_beside
from codecheck.registry import registry
from codecheck.verification import example_files


@dataclass(frozen=True)
class Offer:
    """A file to start from. `ruleset` is the one that its source uses, and `base` a schedule's base wall."""

    path: Path
    type: str
    title: str
    ruleset: str = ""
    base: Path | None = None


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

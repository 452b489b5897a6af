"""The built-in renderers. They read results and nothing else."""

from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

from codecheck.hooks import Illustrator, Renderer, hookimpl


@hookimpl
def codecheck_renderers() -> Iterator[Renderer]:
    yield Renderer("json", f"{__name__}.json_result:render")
    yield Renderer("html", f"{__name__}.audit.html:render")
    yield Renderer("pdf", f"{__name__}.audit.pdf:render")
    yield Renderer("xlsx", f"{__name__}.workbook:render")


@hookimpl
def codecheck_illustrators() -> Iterator[Illustrator]:
    """Each package under `illustrations` says in `WALLS` which wall types its `exhibits.illustrate` draws."""
    for init in sorted(Path(__file__).parent.glob("illustrations/*/__init__.py")):
        package = f"{__name__}.illustrations.{init.parent.name}"
        for wall in import_module(package).WALLS:
            yield Illustrator(wall, f"{package}.exhibits:illustrate")

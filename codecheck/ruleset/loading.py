"""Finds a ruleset by name or path, and reads it with its includes and its parents."""

import hashlib
import os
from functools import cache, lru_cache
from pathlib import Path
from typing import TypeVar

from codecheck.errors import InputError, Problem, suggestion
from codecheck.files.document import read_document
from codecheck.files.text import read_bytes
from codecheck.files.validation import in_file_order, validate
from codecheck.model.part import join
from codecheck.model.wall import Origin
from codecheck.registry import Registry, registry
from codecheck.rules.parameters import Setting
from codecheck.ruleset.amending import Amender
from codecheck.ruleset.file import Changes, RulesetFile
from codecheck.ruleset.ruleset import Layer, Ruleset

FOLDERS_VARIABLE = "CODECHECK_RULESETS"
_File = TypeVar("_File", bound=Changes)


def load_ruleset(ruleset: str | os.PathLike[str], beside: Path = Path(), plugins: Registry | None = None) -> Ruleset:
    """A ruleset by name, or a ruleset file by its path from the folder `beside`."""
    return _find(os.fspath(ruleset), beside, plugins or registry(), ())


def ruleset_names(plugins: Registry | None = None) -> list[str]:
    """The installed rulesets, and then those in the agency's own folders."""
    plugins = plugins or registry()
    return [*plugins.rulesets, *_agency_rulesets(plugins)]


def _agency_rulesets(plugins: Registry) -> dict[str, Path]:
    found: dict[str, Path] = {}
    for folder in map(Path, filter(None, os.environ.get(FOLDERS_VARIABLE, "").split(os.pathsep))):
        if not folder.is_dir():
            raise InputError(Problem(f"is named by {FOLDERS_VARIABLE} or --rulesets, and is not a folder", str(folder)))
        for path in sorted(each for each in folder.iterdir() if each.suffix.lower() in (".yaml", ".yml")):
            # A file of changes that another includes has no `format`, and a wall file has a `type`.
            keys = _top_keys(path, path.stat().st_mtime_ns)
            if "format" in keys and "type" not in keys:
                name = path.stem.lower()
                if rival := plugins.rulesets.get(name) or found.get(name):
                    raise InputError(Problem(f"has the same name as the ruleset in {rival}; rename it", str(path)))
                found[name] = path
    return found


@lru_cache(maxsize=256)
def _top_keys(path: Path, modified: int) -> frozenset[str]:
    try:
        return frozenset(read_document(read_bytes(path), str(path))[0].data)
    except InputError:  # It is still offered by name, so that using it shows what is wrong.
        return frozenset({"format"})


def _find(name: str, beside: Path, plugins: Registry, children: tuple[Path, ...]) -> Ruleset:
    if name.lower() in plugins.rulesets:
        return _installed(name.lower(), plugins)
    own = _agency_rulesets(plugins)
    path = own.get(name.lower(), beside / name)
    if not path.suffix and not os.path.isfile(path):  # noqa: PTH113 - never raises on an odd name
        raise InputError(f"'{name}' is not a ruleset. {suggestion(name, [*plugins.rulesets, *own], 30)}")
    if path.resolve() in children:
        raise InputError(Problem("is its own ancestor; a chain of parents must end", str(path)))
    ruleset = _resolve(path, plugins, children)
    if ruleset.name.lower() in plugins.rulesets and path.resolve() != plugins.rulesets[ruleset.name.lower()].resolve():
        message = f"{ruleset.name} is an installed ruleset; give this one a `name:` of its own"
        raise InputError(Problem(message, str(path), 1, "name"))
    return ruleset


@cache
def _installed(name: str, plugins: Registry) -> Ruleset:
    return _resolve(plugins.rulesets[name], plugins, ())


def _built_ins(plugins: Registry) -> list[Ruleset]:
    return [_installed(name, plugins) for name in plugins.built_in_rulesets]


@cache
def built_in_settings(plugins: Registry) -> dict[str, Setting]:
    """Every parameter that a built-in ruleset has, by name."""
    return {name: setting for ruleset in _built_ins(plugins) for name, setting in ruleset.settings.items()}


def reference_to(ruleset: str, folder: Path) -> str:
    """How a ruleset file in `folder` names this one as its parent."""
    if ruleset.lower() in ruleset_names():
        return ruleset.lower()
    return Path(os.path.relpath(ruleset, folder)).as_posix()


def _read(path: Path, model: type[_File]) -> tuple[_File, Origin]:
    origin, problems = read_document(read_bytes(path), str(path))
    try:
        content = validate(model, origin.data, origin)
    except InputError as error:
        raise InputError(*in_file_order([*problems, *error.problems])) from None
    if problems:
        raise InputError(*problems)
    return content, origin


def _resolve(path: Path, plugins: Registry, children: tuple[Path, ...]) -> Ruleset:
    head, origin = _read(path, RulesetFile)
    files: list[tuple[Changes, Origin]] = [(head, origin)]
    for index, pattern in enumerate(head.include):
        folder = (path.parent / pattern).parent
        matches = sorted(folder.glob(Path(pattern).name)) if Path(pattern).name else []
        if not matches:
            raise InputError(origin.problem(join("include", index), f"'{pattern}' matches no file"))
        files += [_read(match, Changes) for match in matches]
    try:
        parent = _find(head.parent, path.parent, plugins, (*children, path.resolve())) if head.parent else None
    except InputError as error:
        raise origin.leading_to("parent", error) from None
    digest = hashlib.sha256("".join(each.sha256 for _, each in files).encode()).hexdigest()
    layer = Layer(head.name or path.stem, head.title, head.source or head.title, head.version, head.notes, digest)
    folders = {plugins.rulesets[name].parent for name in plugins.built_in_rulesets}
    layer.built_in = any(path.is_relative_to(folder) for folder in folders)
    if head.new_edition and parent:
        layer.earlier_edition = parent.layers[-1].source
    return Amender(layer, parent, plugins, lambda: _built_ins(plugins)).applied(files)

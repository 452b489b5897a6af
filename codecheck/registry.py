"""Collects what the installed plugins register. Names are unique, so load order never decides anything."""

import pkgutil
from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any

import pluggy

from codecheck.errors import InputError, suggestion
from codecheck.hooks import Adjustment, ClauseSet, Hooks, Illustrator, Renderer, WallType, imported
from codecheck.model.part import Extension
from codecheck.phrases import natural_order
from codecheck.rules.rule import Requirement, Rule

_DISTRIBUTION = "wall-codecheck"


class Registry:
    def __init__(self, plugins: dict[str, object]) -> None:
        """Takes each plugin under the name that reports give it: its distribution, version and entry point."""
        self._manager = pluggy.PluginManager("codecheck")
        self._manager.add_hookspecs(Hooks)
        try:
            for name, plugin in sorted(plugins.items()):
                self._manager.register(plugin, name)
            self._manager.check_pending()
        except (pluggy.PluginValidationError, ValueError) as error:
            raise InputError(f"A plugin failed to load: {error}") from error
        self.plugins = sorted(plugins)
        self.plugin_of: dict[str, str] = {}
        self.clause_sets: dict[str, ClauseSet] = self._named("clauses", lambda each: each.name, self.plugin_of)
        self.wall_types: dict[str, WallType] = self._named("wall_types", lambda each: each.name)
        ruleset_plugins: dict[str, str] = {}
        self.rulesets: dict[str, Path] = self._named("rulesets", lambda path: path.stem, ruleset_plugins)
        self.built_in_rulesets = [name for name in self.rulesets if self.is_built_in(ruleset_plugins[name])]
        self.renderers: dict[str, Renderer] = self._named("renderers", lambda each: each.name)
        self._rules: dict[str, dict[str, Rule]] = {}

    @cached_property
    def extensions(self) -> dict[str, type[Extension]]:
        return self._named("extensions", lambda model: model.key)

    @staticmethod
    def is_built_in(plugin: str) -> bool:
        return plugin.startswith(f"{_DISTRIBUTION} ")

    def unknown_wall_type(self, name: object) -> str:
        """Returns the error message for an unknown wall type, or an empty string for a known one."""
        if isinstance(name, str) and name in self.wall_types:
            return ""
        return f"'{name}' is not a wall type. {suggestion(str(name), self.wall_types)}".strip()

    def illustrators(self, wall: str) -> list[Illustrator]:
        return [each for _, each in self._collected("illustrators") if each.wall in (wall, "*")]

    def adjustments(self, wall: str) -> list[Adjustment]:
        return [each for _, each in self._collected("adjustments") if each.wall == wall]

    @cached_property
    def slow_quantities(self) -> frozenset[str]:
        return frozenset(name for _, name in self._collected("slow_quantities"))

    def rules(self, clause_set: str) -> dict[str, Rule]:
        """The rules of a set by key, in the order they are written."""
        if clause_set not in self._rules:
            rules: dict[str, Rule] = {}
            for rule in _rules_in(self.clause_sets[clause_set].module):
                key = f"{clause_set}.{rule.key}"
                if rules.setdefault(key, rule) is not rule:
                    raise InputError(f"Two rules are both named {key}; rename one of the functions.")
            self._rules[clause_set] = rules
        return self._rules[clause_set]

    def contract(self, clause_set: str) -> Sequence[Requirement]:
        target = self.clause_sets[clause_set].contract if clause_set in self.clause_sets else ""
        return imported(target) if target else ()

    def _collected(self, hook: str) -> Iterator[tuple[str, Any]]:
        for implementation in getattr(self._manager.hook, f"codecheck_{hook}").get_hookimpls():
            try:
                items = list(implementation.function())
            except Exception as error:
                raise InputError(f"The plugin {implementation.plugin_name} failed to load: {error}") from error
            yield from ((implementation.plugin_name, item) for item in items)

    def _named(self, hook: str, name_of: Callable[[Any], str], owners: dict[str, str] | None = None) -> dict[str, Any]:
        owners = {} if owners is None else owners
        named = {}
        for plugin, item in self._collected(hook):
            name = name_of(item)
            if name in named:
                raise InputError(f"The plugins {owners[name]} and {plugin} both register '{name}'; remove one.")
            named[name], owners[name] = item, plugin
        return {name: named[name] for name in sorted(named, key=natural_order)}


def _rules_in(target: str) -> Iterator[Rule]:
    module = imported(target)
    for member in vars(module).values():
        # A tuple holds one use of a subgraph, or the variants of a rule.
        yield from (each for each in (member if isinstance(member, tuple) else (member,)) if isinstance(each, Rule))
    for child in pkgutil.iter_modules(getattr(module, "__path__", [])):
        yield from _rules_in(f"{target}.{child.name}")


@cache
def registry() -> Registry:
    """The installed plugins. One that fails to load stops the run, since its clauses would be missing."""
    plugins = {}
    names: dict[object, str] = {}
    for entry in entry_points(group="codecheck"):
        if entry.dist and entry.dist not in names:
            metadata = entry.dist.metadata
            names[entry.dist] = f"{metadata['Name']} {metadata['Version']}"
        plugins[f"{names.get(entry.dist, '')} ({entry.name})"] = imported(entry.value)
    return Registry(plugins)

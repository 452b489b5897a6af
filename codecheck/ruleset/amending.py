"""Applies a ruleset's changes to its parent."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import product

from codecheck.errors import InputError, Problem, suggestion
from codecheck.files.validation import in_file_order
from codecheck.model.part import join
from codecheck.model.wall import Origin
from codecheck.registry import Registry
from codecheck.rules.parameters import LoadFactors, Setting
from codecheck.rules.signature import arguments_of
from codecheck.ruleset.adding_limits import with_limits
from codecheck.ruleset.article_conditions import condition_faults
from codecheck.ruleset.articles import ArticleLists
from codecheck.ruleset.confirmations import confirmed_setting
from codecheck.ruleset.file import ArticleEntry, Changes, ParameterEntry
from codecheck.ruleset.first_release import released_parameters
from codecheck.ruleset.limits import CLAUSE_PREFIX, PARAMETER_PREFIX
from codecheck.ruleset.parameter_dimensions import mismatch
from codecheck.ruleset.ruleset import Change, Layer, Listing, Ruleset
from codecheck.ruleset.settings import build_setting
from codecheck.ruleset.upgrading import upgraded


class Amender:
    def __init__(
        self, layer: Layer, parent: Ruleset | None, plugins: Registry, built_ins: Callable[[], Sequence[Ruleset]]
    ) -> None:
        """`built_ins` loads the built-in rulesets, which show what the clauses expect of a user's."""
        self.built_ins = built_ins
        self.served = dict(parent.served) if parent else {}
        self.layer, self.parent, self.plugins = layer, parent, plugins
        self.slots = {slot[-1].key: slot for slot in parent.slots} if parent else {}
        self.settings: dict[str, Setting] = dict(parent.settings) if parent else {}
        self.articles = ArticleLists(parent.articles if parent else {}, layer.name, layer.source)
        self.problems: list[Problem] = []

    def applied(self, files: list[tuple[Changes, Origin]]) -> Ruleset:
        # Each kind of change is taken from all files before the next, so the order of includes decides nothing.
        for changes, _ in files:
            self.layer.renumbered |= changes.renumber
        self._renumber()
        self._carry_over()
        amendments = (self._serve, self._delete, self._replace, self._set, self._add, self._cite, self._list_articles)
        for apply in (*amendments, self._confirm, self._verify):
            for changes, origin in files:
                apply(changes, origin)
        if self.problems:
            raise InputError(*in_file_order(self.problems))
        if self.parent and not self.layer.built_in:
            self._add_helpers()
        walls = tuple(sorted({wall for changes, _ in files for wall in changes.walls}))
        layers, inherited = (self.parent.layers, self.parent.walls) if self.parent else ([], ())
        slots = list(self.slots.values())
        articles = self.articles.resolved()
        ruleset = Ruleset(
            [*layers, self.layer], walls or inherited, slots, self.settings, self.plugins, self.parent, articles,
            self.served, self.parent.adjustments if self.parent else (),
        )  # fmt: skip
        if self.parent is None and not self.layer.built_in:
            ruleset = upgraded(ruleset, self.built_ins())
        # Limits come last, since they refer to the quantities of all the other clauses.
        return with_limits(ruleset, files)

    def _refuse(self, origin: Origin, path: str, message: str) -> None:
        self.problems.append(origin.problem(path, message.strip()))

    def _renumber(self) -> None:
        numbers = self.layer.renumbered
        sources = {layer.source for layer in self.parent.layers} if self.parent else set()
        cited = {f"{source} {old}": f"{self.layer.source} {new}" for source in sources for old, new in numbers.items()}
        for name, setting in self.settings.items():
            if setting.citation in cited:
                self.settings[name] = replace(setting, citation=cited[setting.citation], carried_over_from="")
        self.articles.renumber(numbers, sources)

    def _carry_over(self) -> None:
        if not (earlier := self.layer.earlier_edition):
            return
        for name, setting in self.settings.items():
            if setting.citation.startswith(f"{earlier} "):
                citation = self.layer.source + setting.citation.removeprefix(earlier)
                first = setting.carried_over_from or earlier
                self.settings[name] = replace(setting, citation=citation, carried_over_from=first)
        self.articles.carry_over(earlier)

    def _serve(self, changes: Changes, origin: Origin) -> None:
        for name, walls in changes.serves.items():
            faults = [self.plugins.unknown_wall_type(wall) for wall in walls]
            if name not in self.plugins.clause_sets:
                faults.append(
                    f"no installed plugin gives this set of clauses. {suggestion(name, self.plugins.clause_sets)}"
                )
            if fault := next(filter(None, faults), ""):
                self._refuse(origin, join("serves", name), fault)
                continue
            added = [wall for wall in dict.fromkeys(walls) if wall not in self._served_so_far(name)]
            self.served[name] = (*self._served_so_far(name), *added)
            for wall in added:
                self.articles.share(name, wall)

    def _served_so_far(self, name: str) -> tuple[str, ...]:
        """A user's ruleset may list a shared clause that its parent lacks. It then serves the usual wall types."""
        if name not in self.served and not self.layer.built_in and not self.plugins.clause_sets[name].walls:
            self.served[name] = tuple({wall: None for each in self.built_ins() for wall in each.served.get(name, ())})
        return self.served.get(name, ())

    def _list_articles(self, changes: Changes, origin: Origin) -> None:
        for key, listed in changes.articles.items():
            for name in map(str.strip, key.split(",")):
                if name not in self.plugins.clause_sets and (fault := self.plugins.unknown_wall_type(name)):
                    self._refuse(origin, join("articles", key), fault)
                    continue
                for owner, (number, entry) in product((name, *self.served.get(name, ())), listed.items()):
                    if owner in entry.not_for:
                        continue
                    here = number if entry.source else self.layer.renumbered.get(number, number)
                    if not self.articles.put(owner, here, entry).title and owner in self.plugins.wall_types:
                        self._refuse(origin, f"articles.{key}.{number}", f"is new for {owner}, so it needs a title")
            if not self.layer.built_in:
                self._verify_conditions(key, listed, origin)

    def _verify_conditions(self, key: str, listed: dict[str, ArticleEntry], origin: Origin) -> None:
        owners = (each for name in map(str.strip, key.split(",")) for each in (name, *self.served.get(name, ())))
        models = [self.plugins.wall_types[each].model for each in owners if each in self.plugins.wall_types]
        for number, entry in listed.items() if models else ():
            for field, message in condition_faults(entry, models):
                self._refuse(origin, f"articles.{key}.{number}.{field}", message)

    def _current_key(self, key: str) -> str:
        """A clause that the parent has since replaced still names its place, so an older ruleset keeps loading."""
        if key in self.slots or self.parent is None:
            return key
        return next((slot[-1].key for slot in self.parent.slots if any(each.key == key for each in slot)), key)

    def _delete(self, changes: Changes, origin: Origin) -> None:
        for index, name in enumerate(changes.delete):
            if self.slots.pop(self._current_key(name), None):
                self.layer.changes.append(Change("delete", "clause", name))
                if name.startswith(CLAUSE_PREFIX):
                    self.settings.pop(PARAMETER_PREFIX + name.removeprefix(CLAUSE_PREFIX), None)
            elif self.settings.pop(name, None):
                self.layer.changes.append(Change("delete", "parameter", name))
            elif name.startswith("article ") and self.articles.delete(name.removeprefix("article ")):
                self.layer.changes.append(Change("delete", "article", name))
            else:
                hint = suggestion(
                    name, [*self.slots, *self.settings, *(f"article {n}" for n in self.articles.numbers())]
                )
                what = name if name.startswith("article ") else f"clause or parameter '{name}'"
                self._refuse(origin, join("delete", index), f"the parent has no {what}. {hint}")

    def _replace(self, changes: Changes, origin: Origin) -> None:
        for old, new in changes.replace.items():
            path, old = join("replace", old), self._current_key(old)
            if old not in self.slots:
                self._refuse(origin, path, f"the parent has no such clause. {suggestion(old, self.slots)}")
            elif listing := self._listing(new, origin, path):
                self.slots = {
                    (new if key == old else key): (*slot, listing) if key == old else slot
                    for key, slot in self.slots.items()
                }
                self.layer.changes.append(Change("replace", "clause", old, new))

    def _set(self, changes: Changes, origin: Origin) -> None:
        for name, entry in changes.set.items():
            path = join("set", name)
            if name not in self.settings:
                self._refuse(origin, path, f"the parent has no such parameter. {suggestion(name, self.settings)}")
            elif Change("set", "parameter", name) in self.layer.changes:
                self._refuse(origin, path, "is set twice in this ruleset; keep one")
            else:
                self._store(name, entry, origin, path, Change("set", "parameter", name))

    def _add(self, changes: Changes, origin: Origin) -> None:
        for index, key in enumerate(changes.add.clauses):
            # A built-in parent may have gained the clause since this ruleset was written.
            if key in self.slots and self.slots[key][-1].layer.built_in and not self.layer.built_in:
                continue
            if listing := self._listing(key, origin, join("add.clauses", index)):
                self.slots[key] = (listing,)
                self.layer.changes.append(Change("add", "clause", key))
        for name, entry in changes.add.parameters.items():
            path = join("add.parameters", name)
            if name in self.settings and not self._is_recent(name):
                self._refuse(origin, path, f"is already given by {self.settings[name].layer}; change it under `set:`")
            else:
                self._store(name, entry, origin, path, Change("add", "parameter", name))

    def _is_recent(self, parameter: str) -> bool:
        """Whether a built-in parent gained it after the first release. A user's own of that name then stands."""
        built_in = {layer.name for layer in self.parent.layers if layer.built_in} if self.parent else set()
        inherited = self.settings[parameter].layer in built_in
        return inherited and not self.layer.built_in and parameter not in released_parameters()

    def _add_helpers(self) -> None:
        """A built-in clause brings any quantity of its own set that it needs and that the ruleset lacks.

        A ruleset that lists the clause then keeps loading when a later release moves part of it into such a quantity.
        """
        listings = [each for slot in self.slots.values() for each in slot if each.rules is None]
        waiting = [each for each in listings if each.layer is self.layer]
        waiting = [each for each in waiting if self.plugins.is_built_in(self.plugins.plugin_of[each.clause_set])]
        rules = (self.plugins.rules(each.clause_set).get(each.key) for each in listings) if waiting else ()
        given = {rule.name for rule in rules if rule}
        deleted = {change.name for change in self.layer.changes if change.action == "delete"}
        for listing in waiting:
            own = self.plugins.rules(listing.clause_set)
            for argument in arguments_of(own[listing.key]) if listing.key in own else ():
                key = f"{listing.clause_set}.{argument.name}"
                is_needed = not argument.has_default and argument.name not in given and key not in deleted
                if is_needed and key in own and (own[key].kind, own[key].name) == ("quantity", argument.name):
                    given.add(argument.name)
                    waiting.append(listing._replace(key=key))
                    self.slots[key] = (waiting[-1],)
                    self.layer.changes.append(Change("add", "clause", key))

    def _cite(self, changes: Changes, origin: Origin) -> None:
        listed = [listing.key for slot in self.slots.values() for listing in slot] if changes.cite else []
        for key, citation in changes.cite.items():
            if key not in listed:
                self._refuse(origin, join("cite", key), f"is not a clause of this ruleset. {suggestion(key, listed)}")
            self.layer.citations |= {(key, wall): citation for wall in citation.walls or ("",)}

    def _confirm(self, changes: Changes, origin: Origin) -> None:
        """A confirmation of something that the parent no longer has is void, and the ruleset still loads."""
        self.layer.confirmations |= changes.confirm
        for name in changes.confirm.keys() & self.settings.keys():
            self.settings[name] = confirmed_setting(self.settings[name], changes.confirm[name])

    def _verify(self, changes: Changes, origin: Origin) -> None:
        for wall in changes.walls:
            if fault := self.plugins.unknown_wall_type(wall):
                self._refuse(origin, "walls", fault)
        for section, entries in (("add.parameters", changes.add.parameters), ("set", changes.set)):
            for name in entries.keys() & self.settings.keys():
                if isinstance(content := self.settings[name].content, LoadFactors):
                    for factor in content.factors.values():
                        if f"load_factor.{factor}" not in self.settings:
                            self._refuse(origin, join(section, name), f"there is no parameter load_factor.{factor}")

    def _listing(self, key: str, origin: Origin, path: str) -> Listing | None:
        listing = Listing(key, self.layer, origin, path)
        if key in self.slots:
            self._refuse(origin, path, f"'{key}' is already in the ruleset")
        elif listing.clause_set not in self.plugins.clause_sets:
            hint = suggestion(listing.clause_set, self.plugins.clause_sets)
            self._refuse(origin, path, f"no installed plugin gives the clause '{key}'. {hint}")
        else:
            self._served_so_far(listing.clause_set)
            return listing
        return None

    def _store(self, name: str, entry: ParameterEntry, origin: Origin, path: str, change: Change) -> None:
        article = entry.cite if entry.source else self.layer.renumbered.get(entry.cite, entry.cite)
        citation = f"{entry.source or self.layer.source} {article}"
        try:
            setting = build_setting(name, entry, self.layer.name, citation, self.settings.get(name))
        except ValueError as error:
            self._refuse(origin, path, str(error))
            return
        if not self.layer.built_in:
            inherited = self.parent.settings.get(name) if self.parent and self.parent.layers[-1].built_in else None
            expected = inherited or next(
                (each.settings[name] for each in self.built_ins() if name in each.settings), None
            )
            setting = replace(setting, fault=mismatch(setting, expected))
        self.settings[name] = setting
        self.layer.changes.append(change)

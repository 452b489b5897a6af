"""Brings a stand-alone ruleset of the first release up to date.

Such a ruleset has no built-in parent, and lists built-in clauses itself. Those clauses have since come to need others,
and parameters. It takes them from the built-in ruleset that it most resembles, as it would have from a parent.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from codecheck.rules.parameter_access import Combination
from codecheck.rules.rule import Rule
from codecheck.rules.signature import arguments_of
from codecheck.ruleset.first_release import released_clauses, released_parameters
from codecheck.ruleset.ruleset import Listing, Ruleset


def upgraded(ruleset: Ruleset, built_ins: Sequence[Ruleset]) -> Ruleset:
    plugins = ruleset.registry
    listed = [each for slot in ruleset.slots for each in slot if each.rules is None]
    keys = {each.key for each in listed if plugins.is_built_in(plugins.plugin_of[each.clause_set])}
    if not keys or not keys <= released_clauses().keys():
        return ruleset
    candidates = (each for built_in in built_ins for each in _with_parents(built_in))
    donor = min(candidates, key=lambda each: len(keys ^ (_keys_of(each) & released_clauses().keys())))
    layer, walls = ruleset.layers[-1], {wall for each in listed for wall in ruleset.walls_served_by(each)}
    is_new = (each for each in donor.settings.items() if each[0] not in released_parameters())
    settings = dict(is_new) | dict(ruleset.settings)
    slots = {slot[-1].key: slot for slot in ruleset.slots}
    added: list[Listing] = []
    for slot in donor.slots:
        released = [each.key for each in slot if each.key in released_clauses()]
        later = [each._replace(layer=layer) for each in slot if each.key not in released_clauses()]
        later = [each for each in later if walls.intersection(donor.walls_served_by(each))]
        if later and (not released or released[-1] in slots):
            place = released[-1] if released else later[0].key
            slots[place] = (*slots.get(place, ()), *later)
            added += later
    result = replace(ruleset, slots=list(slots.values()), settings=settings, served={**donor.served, **ruleset.served})
    # A ruleset that lists only some of the clauses cannot feed all of the new ones.
    while unfed := _unfed(result, added):
        kept = (tuple(each for each in slot if each.key not in unfed) for slot in result.slots)
        result = replace(result, slots=[slot for slot in kept if slot])
    return result


def _with_parents(ruleset: Ruleset) -> list[Ruleset]:
    return [ruleset, *(_with_parents(ruleset.parent) if ruleset.parent else ())]


def _keys_of(ruleset: Ruleset) -> set[str]:
    return {each.key for slot in ruleset.slots for each in slot}


def _unfed(ruleset: Ruleset, added: Sequence[Listing]) -> set[str]:
    """The keys of added clauses that could not run for one of the ruleset's wall types."""
    keys, unfed = {each.key for each in added}, set()
    prefixes = {name.partition(".")[0] for name in ruleset.settings}
    for wall in ruleset.walls:
        states = ruleset.combinations(wall)
        rules = {each.key: each.rule for each in ruleset.clauses(wall)}
        running = {key: rule for key, rule in rules.items() if _runs(rule, states)}
        provided = {name for rule in running.values() for name in (rule.name, rule.adds_to)}
        provided |= {
            "",
            "limit_state",
            *prefixes,
            *ruleset.settings,
            *ruleset.registry.wall_types[wall].model.model_fields,
        }
        unfed |= {key for key in keys & running.keys() if not _needs(running[key]) <= provided}
    return unfed


def _runs(rule: Rule, limit_states: Mapping[str, object]) -> bool:
    return rule.limit_states is None or not rule.limit_states.isdisjoint(limit_states)


def _needs(rule: Rule) -> set[str]:
    named = (each for each in arguments_of(rule) if not each.checks and each.annotation is not Combination)
    return {rule.per, *(each.name for each in named if not each.has_default)}

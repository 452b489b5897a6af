"""Keeps a decision from the first release in force, although the clauses behind its checks have been rearranged.

A basis is a digest of facts: each clause, parameter and input behind a check, with its value. `released_clauses`
holds what each clause read in that release. From it, this module picks the facts of today's wall that the basis
would have had. It tries a few variations, since what a clause read depended on the branch that it took. A match shows
that every one of those facts is unchanged.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import chain, combinations, islice
from operator import attrgetter

from codecheck.engine.analysis import Analysis
from codecheck.engine.check_results import CheckResult
from codecheck.model.part import is_plain
from codecheck.outcomes import NotApplicable, NotStated, Outcome
from codecheck.review.basis import Bases, digest, input_fact, setting_fact
from codecheck.rules.calculation import Calculation, lineage_of
from codecheck.ruleset.first_release import released_clauses

_MAX_VARIATIONS = 4000


@cache
def _released_reads() -> frozenset[str]:
    return frozenset(name for each in released_clauses().values() for name in (*each["always"], *each["sometimes"]))


def had_basis(result: Analysis, checks: Sequence[CheckResult], basis: str) -> bool:
    released = [check for check in checks if _released_key(check.calculation)]
    facts, doubtful = _Facts(result).behind(released)
    changes = chain.from_iterable(combinations(doubtful, count) for count in range(len(doubtful) + 1))
    for chosen in islice(changes, _MAX_VARIATIONS) if released else ():
        varied = set(facts)
        for group in chosen:
            varied ^= group
        if digest(varied) == basis:
            return True
    return False


def _released_key(calculation: Calculation) -> str:
    """The key of its clause, or of the one that its clause has since replaced. Empty for a new clause."""
    clause = calculation.clause
    while clause.key not in released_clauses() and clause.displaced:
        clause = clause.displaced
    return clause.key if clause.key in released_clauses() else ""


def _pattern(name: str) -> str:
    return re.sub(r"\[\d+\]", "[]", re.sub(r"^products\.[^.]+", "products.*", name))


def _facts_of(calculation: Calculation) -> Iterator[tuple[str, str]]:
    yield from ((_pattern(path), input_fact(path, value)) for path, value in calculation.inputs.items())
    yield from ((name, setting_fact(setting)) for name, setting in calculation.settings.items())


class _Facts:
    def __init__(self, result: Analysis) -> None:
        self._result = result
        self._by_rule: dict[str, list[Calculation]] = defaultdict(list)
        self._anywhere: dict[str, set[str]] = defaultdict(set)
        for each in result.calculations:
            for name in {each.clause.rule.name, each.clause.rule.adds_to}:
                self._by_rule[name].append(each)
            for pattern, fact in _facts_of(each):
                self._anywhere[pattern].add(fact)
        for name, setting in result.ruleset.settings.items():
            if name not in self._anywhere:
                self._anywhere[name].add(setting_fact(setting))
        # Fields, with their defaults, that no clause reads for this wall today.
        for path in _released_reads() - self._anywhere.keys():
            with suppress(AttributeError, NotStated):
                if (value := attrgetter(path)(result.wall)) is not None and is_plain(value):
                    self._anywhere[path].add(input_fact(path, value))

    def behind(self, checks: Sequence[CheckResult]) -> tuple[set[str], list[frozenset[str]]]:
        """The likeliest facts, and the groups of facts that may have to be added to them or taken from them."""
        cases = [case.calculation for check in checks for case in check.combinations or (check,)]
        certain = {f"{check.id} {check.outcome}" for check in checks} | set(map(_released_key, cases))
        given = Bases(self._result).every_input
        if any(check.outcome is Outcome.MANUAL for check in checks):
            certain |= given
        # A field that the release did not have was added after the decision.
        read_now = (fact for each in lineage_of(cases) for fact in _facts_of(each))
        certain.update(fact for pattern, fact in read_now if fact in given and pattern not in _released_reads())
        likely: dict[str, set[str]] = defaultdict(set)
        possible: dict[str, set[str]] = defaultdict(set)
        for calculation in self._lineage(cases):
            key = _released_key(calculation)
            read: dict[str, set[str]] = defaultdict(set)
            for pattern, fact in chain.from_iterable(map(_facts_of, _with_new_upstream(calculation))):
                read[pattern].add(fact)
            if calculation.stop is None:
                certain.add(key)
            for pattern in released_clauses()[key]["always"] if calculation.stop is None else ():
                certain |= read.get(pattern) or self._anywhere.get(pattern, set())
            for pattern in released_clauses()[key]["always"] + released_clauses()[key]["sometimes"]:
                likely[pattern] |= read.get(pattern, set())
                possible[pattern] |= self._anywhere.get(pattern, set())
        # An input that the file gives is never taken away, since it may have been added after the decision.
        removable = (facts for facts in likely.values() if facts.isdisjoint(given))
        groups = [*removable, *(facts - likely[pattern] for pattern, facts in possible.items())]
        doubtful = dict.fromkeys(frozenset(each - certain) for each in groups if each - certain)
        return certain.union(*likely.values()), list(doubtful)

    def _lineage(self, cases: Sequence[Calculation]) -> list[Calculation]:
        found = dict.fromkeys(cases)
        waiting = list(cases)
        while waiting:
            for each in self._upstream(waiting.pop()):
                if each not in found:
                    found[each] = None
                    waiting.append(each)
        return list(found)

    def _upstream(self, calculation: Calculation) -> Iterator[Calculation]:
        needs = released_clauses()[_released_key(calculation)]["needs"]
        reached = [each for via in _with_new_upstream(calculation) for each in via.upstream if _released_key(each)]
        yield from (each for each in reached if each.clause.rule.name in needs)
        if _never_ran(calculation):
            return
        for name in set(needs) - {each.clause.rule.name for each in reached}:
            yield from (each for each in self._by_rule[name] if _released_key(each) and _serves(each, calculation))


def _never_ran(calculation: Calculation) -> bool:
    """Whether it stopped before it read its arguments, for lack of its limit state, locations or subject."""
    causes = [each for each in calculation.upstream if each.stop is calculation.stop] if calculation.stop else []
    gates = (each.clause.rule.kind in ("condition", "locations") for each in calculation.upstream)
    return bool(causes) and (isinstance(calculation.stop, NotApplicable) or all(gates))


def _with_new_upstream(calculation: Calculation) -> list[Calculation]:
    """The calculation, and those of the new clauses through which it now reads what it once read itself."""
    found = [calculation]
    for each in found:
        found += [upstream for upstream in each.upstream if not _released_key(upstream) and upstream not in found]
    return found


def _serves(provider: Calculation, reader: Calculation) -> bool:
    """Whether a rule that is no longer read would have been read at this limit state, location and combination."""
    same_kind = provider.clause.rule.per == reader.clause.rule.per
    places = ("limit_state", "combination", *(["location"] if same_kind else []))
    is_value = provider.clause.rule.kind == "quantity"
    return is_value and all(getattr(provider, each) in ("", getattr(reader, each)) for each in places)

"""Everything that is known after checking one wall under one ruleset. Renderers read this and nothing else."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from codecheck.engine.accounting import account_for
from codecheck.engine.articles import ArticleAudit, ArticleResult
from codecheck.engine.calculation import Calculation
from codecheck.engine.judgement import CheckResult, judge
from codecheck.engine.ruleset_faults import RulesetFault, dimension_faults, faults_of
from codecheck.errors import InputError, suggestion
from codecheck.formula.value import Symbol
from codecheck.model.wall import Wall
from codecheck.outcomes import Outcome, Verdict
from codecheck.review.scope import Extent, scope_of
from codecheck.ruleset.parameters import Setting
from codecheck.ruleset.ruleset import Ruleset

# The review's modules are imported on first use, since most runs need none of them.
if TYPE_CHECKING:
    from codecheck.review.comparison import Comparison
    from codecheck.review.credits import CreditResult
    from codecheck.review.decisions import Ruling
    from codecheck.review.remedies import Remedy


class Result:
    def __init__(self, wall: Wall, ruleset: Ruleset, calculations: Sequence[Calculation]) -> None:
        self.wall = wall
        self.ruleset = ruleset
        self.calculations = calculations
        checks = judge(calculations, wall.by_others)
        order = {clause: clause.order for clause in {check.calculation.clause for check in checks}}
        checks.sort(key=lambda check: order[check.calculation.clause])
        self.checks: Mapping[str, CheckResult] = {check.id: check for check in checks}
        self.counts = Counter(check.outcome for check in checks)
        account = account_for(wall, calculations)
        self.unused = account.unused
        self.unusual = account.unusual
        self.not_stated = account.not_stated
        self.assumptions = account.assumptions
        self._articles = ArticleAudit(wall, ruleset, calculations, self.checks)

    def __repr__(self) -> str:
        return f"Result({self.wall.id!r}, {self.ruleset.name!r}, {self.verdict.value!r})"

    @cached_property
    def verdict(self) -> Verdict:
        if self.counts[Outcome.FAIL]:
            return Verdict.FAIL
        unchecked = self.counts[Outcome.MISSING_INPUT] or self.counts[Outcome.ERROR] or not self.counts[Outcome.PASS]
        if unchecked or any(each.holds_verdict for each in (*self.unused, *self.unusual, *self.not_stated)):
            return Verdict.INCOMPLETE
        if self.ruleset_faults or self._articles.has_gap():
            return Verdict.INCOMPLETE
        if any(each.rejects and not each.on_credit for each in self.decisions):
            return Verdict.INCOMPLETE
        return Verdict.INCOMPLETE if any(credit.holds_verdict for credit in self.credits) else Verdict.PASS

    @cached_property
    def scope(self) -> Mapping[str, Extent]:
        """How far each topic, such as external stability, was checked."""
        held = (effect.after.id for credit in self.credits if credit.holds_verdict for effect in credit.decisive)
        return scope_of(self.articles, self.wall.by_others, held)

    @cached_property
    def ruleset_faults(self) -> tuple[RulesetFault, ...]:
        """Where the ruleset does not do what it says."""
        return (*faults_of(self.ruleset, self.wall.type), *dimension_faults(self.calculations, self.ruleset))

    @cached_property
    def articles(self) -> tuple[ArticleResult, ...]:
        """Every article that the ruleset lists for the wall type, in order, with its status."""
        return self._articles.results()

    @cached_property
    def credits(self) -> "tuple[CreditResult, ...]":
        """Each favorable assumption that the wall takes, and what its checks come to without it."""
        if not any(calculation.claims for calculation in self.calculations):
            return ()
        from codecheck.review.credits import CreditTests

        return CreditTests(self).results()

    @cached_property
    def governing(self) -> CheckResult | None:
        """The check with the lowest ratio. A limit on a dimension or a material counts only when it fails."""
        contenders = [
            check
            for check in self.checks.values()
            if check.outcome is Outcome.FAIL or (check.ratio is not None and check.calculation.clause.rule.resistance)
        ]
        return min(contenders, key=lambda check: check.severity, default=None)

    @cached_property
    def by_id(self) -> Mapping[str, Calculation]:
        """Calculations by identifier, and by `identifier@combination`.

        A plain identifier is under the combination that governs the worst check that rests on it.
        """
        found = {calculation.key: calculation for calculation in self.calculations}
        seen: set[Calculation] = set()
        for check in sorted(self.checks.values(), key=lambda check: check.severity):
            if check.combinations or check.calculation.key != check.id:
                for calculation in check.calculation.lineage(seen):
                    found.setdefault(calculation.id, calculation)
        undecided = [each for each in self.calculations if each.id not in found]
        for calculation in sorted(undecided, key=lambda each: sum(found.get(up.id) is not up for up in each.upstream)):
            found.setdefault(calculation.id, calculation)
        return found

    @cached_property
    def quantities(self) -> Mapping[str, Symbol]:
        """Every number that a rule gave, by identifier, in internal units."""
        return {
            each.id: each.value for each in self.calculations if each.clause.rule.symbol and each.stop is None
            and self.by_id[each.id] is each
        }  # fmt: skip

    @cached_property
    def settings(self) -> Mapping[str, Setting]:
        """The parameters that were read."""
        return dict(
            sorted({name: setting for each in self.calculations for name, setting in each.settings.items()}.items())
        )

    @cached_property
    def unverified(self) -> Mapping[str, tuple[str, ...]]:
        """For each evaluated check that rests on an unverified parameter or clause, their names."""
        behind: dict[Calculation, frozenset[str]] = {}
        for each in self.calculations:
            names = {name for name, setting in each.settings.items() if setting.standing == "unverified"}
            if each.clause.standing == "unverified" and each.stop is None:
                names.add(each.clause.key)
            behind[each] = frozenset(names.union(*(behind[upstream] for upstream in each.upstream)))
        evaluated = (check for check in self.checks.values() if check.outcome in (Outcome.PASS, Outcome.FAIL))
        return {check.id: tuple(sorted(behind[check.calculation])) for check in evaluated if behind[check.calculation]}

    @cached_property
    def comparisons(self) -> "tuple[Comparison, ...]":
        """Each figure under `submitted:` beside ours, in the file's order."""
        if not self.wall.submitted:
            return ()
        from codecheck.review.comparison import compare

        return compare(self)

    @cached_property
    def remedies(self) -> "Mapping[str, Remedy]":
        """What it takes to pass, by failed check. The layers that fail alike share one."""
        if not self.counts[Outcome.FAIL]:
            return {}
        from codecheck.review.remedies import remedies_for

        return remedies_for(self)

    @cached_property
    def decisions(self) -> "tuple[Ruling, ...]":
        """Each decision under `decisions:`, and whether it still holds."""
        if not self.wall.decisions:
            return ()
        from codecheck.review.decisions import rulings_on

        return rulings_on(self)

    def calculation(self, identifier: str) -> Calculation:
        """The calculation of a check or a quantity. Raises `InputError`, with the nearest, for an unknown one."""
        if identifier in self.by_id:
            return self.by_id[identifier]
        plain = [each for each in self.by_id if "@" not in each]
        longer = [each for each in plain if each.startswith(f"{identifier}/")]
        hint = f"Add the rest, as in '{longer[0]}'." if longer else suggestion(identifier, plain)
        raise InputError(f"'{identifier}' is not a check or quantity of this wall. {hint}".strip())

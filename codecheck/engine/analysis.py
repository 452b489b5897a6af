"""One wall evaluated under one ruleset: its calculations, checks and articles, before any review."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cached_property

from codecheck.engine.articles import ArticleAudit, ArticleResult
from codecheck.engine.check_results import CheckResult, judge
from codecheck.engine.evaluation import evaluate
from codecheck.engine.graph import plan_for
from codecheck.engine.input_use import InputNote, input_use_of
from codecheck.engine.plan import Task
from codecheck.engine.reevaluation import Change, Job, Reevaluation
from codecheck.engine.ruleset_faults import RulesetFault, dimension_faults, faults_of
from codecheck.errors import InputError, suggestion
from codecheck.formula.value import Symbol
from codecheck.model.wall import Wall
from codecheck.outcomes import Outcome
from codecheck.rules.calculation import Calculation, lineage_of
from codecheck.rules.parameters import Setting
from codecheck.ruleset.ruleset import Ruleset
from codecheck.ruleset.supplied import settings_for


class Analysis:
    def __init__(self, wall: Wall, ruleset: Ruleset) -> None:
        self.wall = wall
        self.ruleset = ruleset
        self._job = Job(plan_for(ruleset, wall.type), wall, settings_for(wall, ruleset))
        try:
            self._calculated = evaluate(self._job)
        except InputError as error:
            # A rule that refuses a field knows its path, but not the file or the line.
            raise error.placed(lambda each: wall.origin.problem(each.field, each.message)) from None
        self.calculations = calculations = [each for made in self._calculated.values() for each in made.values()]
        checks = judge(calculations, wall.by_others)
        order = {clause: clause.order for clause in {check.calculation.clause for check in checks}}
        checks.sort(key=lambda check: order[check.calculation.clause])
        self.checks: Mapping[str, CheckResult] = {check.id: check for check in checks}
        self.counts = Counter(check.outcome for check in checks)
        account = input_use_of(wall, calculations)
        self.unused = account.unused
        self.unusual = account.unusual
        self._not_stated = account.not_stated
        self.assumptions = account.assumptions
        self.article_audit = ArticleAudit(wall, ruleset, calculations, self.checks)

    @cached_property
    def not_stated(self) -> tuple[InputNote, ...]:
        return self._not_stated

    @cached_property
    def ruleset_faults(self) -> tuple[RulesetFault, ...]:
        """Where the ruleset does not do what it says."""
        return (*faults_of(self.ruleset, self.wall.type), *dimension_faults(self.calculations, self.ruleset))

    @cached_property
    def articles(self) -> tuple[ArticleResult, ...]:
        """Every article that the ruleset lists for the wall type, in order, with its status."""
        return self.article_audit.results()

    @cached_property
    def governing(self) -> CheckResult | None:
        """The check with the lowest CDR. A limit on a dimension or a material counts only when it fails."""
        contenders = [
            check
            for check in self.checks.values()
            if check.outcome is Outcome.FAIL or (check.ratio is not None and check.calculation.clause.rule.resistance)
        ]
        return min(contenders, key=lambda check: check.severity, default=None)

    @cached_property
    def by_id(self) -> Mapping[str, Calculation]:
        """Calculations by identifier, and by `identifier@combination`.

        A plain identifier gives the load combination that governs the most critical check that depends on it.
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
        """For each evaluated check that depends on an unverified parameter or clause, their names."""
        behind: dict[Calculation, frozenset[str]] = {}
        for each in self.calculations:
            names = {name for name, setting in each.settings.items() if setting.standing == "unverified"}
            if each.clause.standing == "unverified" and each.stop is None:
                names.add(each.clause.key)
            behind[each] = frozenset(names.union(*(behind[upstream] for upstream in each.upstream)))
        evaluated = (check for check in self.checks.values() if check.outcome in (Outcome.PASS, Outcome.FAIL))
        return {check.id: tuple(sorted(behind[check.calculation])) for check in evaluated if behind[check.calculation]}

    def calculation(self, identifier: str) -> Calculation:
        """The calculation of a check or a quantity. Raises `InputError`, with the nearest, for an unknown one."""
        if identifier in self.by_id:
            return self.by_id[identifier]
        plain = [each for each in self.by_id if "@" not in each]
        longer = [each for each in plain if each.startswith(f"{identifier}/")]
        hint = f"Add the rest, as in '{longer[0]}'." if longer else suggestion(identifier, plain)
        raise InputError(f"'{identifier}' is not a check or quantity of this wall. {hint}".strip())

    def reevaluation(self, wanted: Iterable[Calculation]) -> Reevaluation:
        """Prepares to recalculate these with changes. Only they and their upstream calculations are valid afterward."""
        needed = set(lineage_of(wanted))
        ends = [task for task, made in self._calculated.items() if not needed.isdisjoint(made.values())]
        skipped = {each.key for task in ends for each in self._calculated[task].values() if each not in needed}
        return Reevaluation(self._job, self._calculated, evaluate, ends, skipped)

    def is_slow(self, reevaluation: Reevaluation, change: Change) -> bool:
        """Whether the change triggers a long search, such as that for a critical slip surface."""
        return bool(self._slow_tasks) and not self._slow_tasks.isdisjoint(reevaluation.reached_by(change))

    @cached_property
    def _slow_tasks(self) -> set[Task]:
        slow = self.ruleset.registry.slow_quantities
        return {
            task
            for task, made in self._calculated.items()
            if task.clause.rule.name in slow and not all(each.stop for each in made.values())
        }

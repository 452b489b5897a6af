"""Gives every listed article its status for one wall."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from fnmatch import fnmatchcase
from functools import cached_property

from codecheck.engine.check_results import CheckResult
from codecheck.engine.coverage import coverage_of
from codecheck.engine.graph import plan_for
from codecheck.engine.input_use import written
from codecheck.model.part import entries
from codecheck.model.unstated import Unstated
from codecheck.model.wall import Wall
from codecheck.outcomes import EVALUATED, UNEVALUATED, Outcome
from codecheck.rules.calculation import Calculation, lineage_of
from codecheck.rules.clause import Clause
from codecheck.ruleset.articles import Article
from codecheck.ruleset.ruleset import Ruleset

ITEM_PREFIX = "article/"


class ArticleStatus(StrEnum):
    CHECKED = "checked"
    MANUAL = "manual"
    NOT_APPLICABLE = "not_applicable"
    NOT_COVERED = "not_covered"


@dataclass(frozen=True)
class ArticleResult:
    """`own` are the article's checks that apply. One that only gives values has, as `checks`, those that use them.

    `review` is what the reviewer must confirm on the plans. `gap` says what the program does not compute although the
    wall's data call for it, and holds the verdict.
    """

    article: Article
    status: ArticleStatus
    reason: str
    own: tuple[CheckResult, ...] = ()
    checks: tuple[CheckResult, ...] = ()
    review: str = ""
    gap: str = ""

    @property
    def item(self) -> str:
        """Its name under `decisions:`."""
        return ITEM_PREFIX + self.article.number


class ArticleAudit:
    def __init__(
        self, wall: Wall, ruleset: Ruleset, calculations: Sequence[Calculation], checks: Mapping[str, CheckResult]
    ) -> None:
        self._wall, self._ruleset, self._calculations, self._checks = wall, ruleset, calculations, checks
        self._clauses = coverage_of(ruleset, wall.type).clauses

    def has_gap(self) -> bool:
        """Whether any article holds the verdict. It is much quicker than finding every status."""
        return bool(self._untested) or any(map(self._gap, self._clauses))

    def results(self) -> tuple[ArticleResult, ...]:
        calculations: dict[str, list[Calculation]] = {}
        for calculation in self._calculations:
            calculations.setdefault(calculation.clause.key, []).append(calculation)
        checks: dict[str, list[CheckResult]] = {}
        for check in self._checks.values():
            checks.setdefault(check.calculation.clause.key, []).append(check)
        users = self._users()
        results = (
            self._result(
                article,
                [each for clause in clauses for each in calculations.get(clause.key, ())],
                [each for clause in clauses for each in checks.get(clause.key, ())],
                users[article],
            )
            for article, clauses in self._clauses.items()
        )
        return (*results, *self._untested_without_article())

    def _result(
        self, article: Article, calculations: list[Calculation], checks: list[CheckResult], users: list[CheckResult]
    ) -> ArticleResult:
        if not self._concerns_wall(article):
            reason = article.not_applicable or f"It applies only to a wall with {article.only_for}."
            return ArticleResult(article, ArticleStatus.NOT_APPLICABLE, reason)
        own = tuple(each for each in checks if each.outcome is not Outcome.NOT_APPLICABLE)
        shown = own or tuple(users)
        review, gap = article.review if self._is_in_play(article) else "", self._gap(article)
        stops = [each.stop for each in calculations if each.stop and each.clause.rule.kind != "check"]
        blocked = [each.message for each in own if each.outcome in UNEVALUATED]
        blocked += [stop.message for stop in stops if stop.outcome in UNEVALUATED and _any_in(users, UNEVALUATED)]
        manual = [each.message for each in own if each.outcome is Outcome.MANUAL]
        if gap or blocked:
            status, reasons = ArticleStatus.NOT_COVERED, [gap, *blocked]
        elif manual or review:
            status, reasons = ArticleStatus.MANUAL, [*manual, review]
        elif _any_in(shown, EVALUATED) or any(each.claims for each in calculations):
            status, reasons = ArticleStatus.CHECKED, []
        elif _any_in(shown, UNEVALUATED):
            status, reasons = ArticleStatus.NOT_COVERED, ["The checks that use it could not be evaluated."]
        elif shown:
            status, reasons = ArticleStatus.MANUAL, [shown[0].message]
        else:
            status, reasons = ArticleStatus.NOT_APPLICABLE, [self._why_not_applicable(article, calculations, checks)]
        reason = " ".join(list(dict.fromkeys(filter(None, reasons)))[:3])
        return ArticleResult(article, status, reason, own, shown, review, gap)

    def _why_not_applicable(self, article: Article, calculations: list[Calculation], checks: list[CheckResult]) -> str:
        stops = (each.stop for each in calculations if each.stop and each.stop.outcome is Outcome.NOT_APPLICABLE)
        said = [*(each.message for each in checks), *(stop.message for stop in stops)]
        if (
            article.not_applicable
            and not article.only_for
            and not (said and article.when and self._is_in_play(article))
        ):
            return article.not_applicable
        if said:
            return said[0]
        if not self._is_in_play(article):
            return f"The wall file gives no {' or '.join(article.when)}."
        if deleter := self._deleted_by(article):
            return f"The ruleset {deleter} deletes the clauses for this article."
        return "No check of this wall uses it."

    @cached_property
    def _untested(self) -> dict[Clause, str]:
        """Why each rule that only declares a credit could not be evaluated, where no check reports the same cause."""
        declaring = plan_for(self._ruleset, self._wall.type).credit_clauses
        stopped = [each for each in self._calculations if each.clause in declaring and _is_unevaluated(each)]
        checks = (each for each in self._calculations if each.clause.rule.kind == "check" and _is_unevaluated(each))
        reported = set(lineage_of(checks)) if stopped else set()
        return {
            each.clause: f"{each.clause.rule.title} could not be evaluated. {cause.stop.message}"
            for each in stopped
            for cause in each.lineage()
            if cause.stop and _is_unevaluated(cause) and cause not in reported
            and not any(map(_is_unevaluated, cause.upstream))
        }  # fmt: skip

    def _untested_without_article(self) -> Iterator[ArticleResult]:
        listed = {each for article, own in self._clauses.items() if self._concerns_wall(article) for each in own}
        for clause, gap in self._untested.items():
            if clause not in listed:
                article = Article(clause.article or clause.key, clause.source, clause.layer, clause.rule.title)
                yield ArticleResult(article, ArticleStatus.NOT_COVERED, gap, gap=gap)

    def _gap(self, article: Article) -> str:
        if self._untested and (gaps := [self._untested[c] for c in self._clauses[article] if c in self._untested]):
            return gaps[0]
        if article.not_covered:
            return article.not_covered if self._is_in_play(article) else ""
        if self._clauses[article] or article.has_disposition or not self._is_in_play(article):
            return ""
        return "" if self._deleted_by(article) else "The ruleset lists this article, and no clause checks it."

    def _deleted_by(self, article: Article) -> str:
        """The ruleset that deletes the clauses by which its parent covers the article, if one does."""
        ruleset, wall = self._ruleset, self._wall.type
        while (parent := ruleset.parent) and wall in parent.walls and not self._clauses[article]:
            deleted = {change.name for change in ruleset.layers[-1].changes if change.action == "delete"}
            covering = coverage_of(parent, wall).clauses.items() if deleted else ()
            keys = {clause.key for each, clauses in covering if each.number == article.number for clause in clauses}
            if keys & deleted:
                return ruleset.name
            ruleset = parent
        return ""

    def _is_in_play(self, article: Article) -> bool:
        return self._concerns_wall(article) and (not article.when or any(map(self._is_given, article.when)))

    def _concerns_wall(self, article: Article) -> bool:
        field = article.only_for.removeprefix("no ")
        return not field or self._is_given(field) == (field == article.only_for)

    def _is_given(self, condition: str) -> bool:
        pattern, compares, wanted = (part.strip() for part in condition.partition("="))
        pattern = pattern.replace("[", "[[]")
        # A value or a block that is not stated may be the one that the article is about.
        keys = pattern.split(".")
        if any(fnmatchcase(block, ".".join(keys[: block.count(".") + 1])) for block in self._unstated):
            return True
        start = pattern.partition("*")[0].partition("[")[0]
        values = [
            value
            for path, value in self._inputs.items()
            if path.startswith(start) and (fnmatchcase(path, pattern) or fnmatchcase(path, f"{pattern}[.[]*"))
        ]
        if not compares:
            return any(value is not False for value in values)
        return any(wanted in map(written, value if isinstance(value, tuple) else [value]) for value in values)

    @cached_property
    def _inputs(self) -> dict[str, object]:
        return {entry.path: entry.value for entry in entries(self._wall)}

    @cached_property
    def _unstated(self) -> list[str]:
        return [path.removesuffix(".type") for path, value in self._inputs.items() if isinstance(value, Unstated)]

    def _users(self) -> dict[Article, list[CheckResult]]:
        """For each article, the applicable checks that depend on a value from its clauses."""
        bits: dict[str, int] = {}
        for index, clauses in enumerate(self._clauses.values()):
            for clause in clauses:
                bits[clause.key] = bits.get(clause.key, 0) | 1 << index
        behind: dict[Calculation, int] = {}
        for each in self._calculations:
            applies = each.stop.outcome is not Outcome.NOT_APPLICABLE if each.stop else bool(each.items)
            mask = bits.get(each.clause.key, 0) if applies else 0
            for upstream in each.upstream:
                mask |= behind.get(upstream, 0)
            behind[each] = mask
        masks = []
        for check in self._checks.values():
            if check.outcome is not Outcome.NOT_APPLICABLE:
                mask = 0
                for case in check.combinations or (check,):
                    mask |= behind[case.calculation]
                masks.append((check, mask))
        return {each: [check for check, mask in masks if mask >> i & 1] for i, each in enumerate(self._clauses)}


def _is_unevaluated(calculation: Calculation) -> bool:
    return calculation.stop is not None and calculation.stop.outcome in UNEVALUATED


def _any_in(checks: Iterable[CheckResult], outcomes: Sequence[Outcome]) -> bool:
    return any(check.outcome in outcomes for check in checks)

"""Results as JSON, format 1. Numbers are unrounded, and the same input gives the same bytes."""

import json
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from codecheck.engine.articles import ArticleResult, ArticleStatus
from codecheck.engine.check_results import CheckResult
from codecheck.result import Result
from codecheck.review.basis import Bases
from codecheck.rules.calculation import Calculation
from codecheck.rules.clause import Clause
from codecheck.rules.parameters import Setting
from codecheck.units import System
from codecheck.version import __version__
from codecheck_reports.provenance import settings_behind
from codecheck_reports.scope import scope_text

if TYPE_CHECKING:
    from codecheck.review.comparison import Comparison
    from codecheck.review.credits import CreditResult
    from codecheck.review.remedies import Remedy


def render(results: Sequence[Result], system: System | None) -> bytes:
    return document([wall_record(result, system) for result in results])


def document(walls: Sequence[dict[str, Any]], **more: Any) -> bytes:
    content = {"format": 1, "program": f"codecheck {__version__}", "walls": walls, **more}
    return json.dumps(content, indent=1, allow_nan=False).encode() + b"\n"


def wall_record(result: Result, system: System | None, *, remedies: bool = True) -> dict[str, Any]:
    """Without `remedies`, failures get no remedy, and that field is null."""
    wall = result.wall
    system = system or wall.system
    rejected = {each.item for each in result.decisions if each.rejects}
    return {
        "id": wall.id,
        "title": wall.title,
        "type": wall.type,
        "sha256": wall.origin.sha256,
        "ruleset": result.ruleset.name,
        "units": system,
        "verdict": result.verdict,
        "scope": {"text": scope_text(result), "topics": result.scope},
        "governing": result.governing and result.governing.id,
        "checks": [_check(check, result, system) for check in result.checks.values()],
        "quantities": [
            {"id": identifier, "value": each.unit.convert(each.value, system), "unit": each.unit.label(system)}
            | _origin(result.by_id[identifier])
            for identifier, each in result.quantities.items()
        ],
        "articles": [_article(each, rejected) for each in result.articles],
        "credits": [_credit(each, result, system) for each in result.credits],
        "ruleset_faults": [vars(each) for each in result.ruleset_faults],
        "comparisons": [_comparison(each, system) for each in result.comparisons],
        "remedies": [vars(each) for each in _remedies(result)] if remedies else None,
        "decisions": [
            {"item": each.item, "state": each.state, "checks": each.checks, **each.decision.model_dump()}
            for each in result.decisions
        ],
        "unused_inputs": [vars(each) for each in result.unused],
        "unusual_inputs": [vars(each) for each in result.unusual],
        "not_stated": [vars(each) for each in result.not_stated],
        "assumptions": result.assumptions,
        "parameters": [_setting(setting) for setting in result.settings.values()],
    }


def _comparison_of_sides(check: CheckResult, system: System) -> dict[str, Any]:
    return {
        "outcome": check.outcome,
        "demand": None if check.demand is None else check.unit.convert(check.demand, system),
        "capacity": None if check.capacity is None else check.unit.convert(check.capacity, system),
        "ratio": check.ratio,
        "unit": check.unit.label(system),
    }


def _article(result: ArticleResult, rejected: set[str]) -> dict[str, Any]:
    article = result.article
    return {
        "article": article.number,
        "title": article.title,
        "status": result.status,
        "checks": [check.id for check in result.checks],
        "reason": result.reason,
        "source": article.source,
        "carried_over_from": article.carried_over_from or None,
        "topic": article.topic or None,
        "review": result.review or None,
        "holds_verdict": result.status is ArticleStatus.NOT_COVERED or result.item in rejected,
    }


def _credit(credit: "CreditResult", result: Result, system: System) -> dict[str, Any]:
    """`checks` are those whose outcome depends on the credit, or else the worst of those that it helps."""
    return {
        "name": credit.name,
        "title": credit.credit.title,
        "clause": credit.clause.citation,
        "reason": credit.reason,
        "without": credit.credit.without,
        "status": credit.status,
        "holds_verdict": credit.holds_verdict,
        "together_with": [each.name for each in credit.together_with],
        "checks": [
            {
                "id": each.after.id,
                "with": each.before and _comparison_of_sides(each.before, system),
                "without": _comparison_of_sides(each.after, system),
            }
            for each in credit.decisive or credit.effects[:1]
        ],
        "item": credit.item,
        "basis": Bases(result).of_whole_wall(credit.item),
    }


def _check(check: CheckResult, result: Result, system: System) -> dict[str, Any]:
    return {
        "id": check.id,
        **_comparison_of_sides(check, system),
        **_origin(check.calculation),
        "message": check.message,
        "missing": check.missing,
        "parameters": list(settings_behind(check.calculation)),
        "unverified": result.unverified.get(check.id, ()),
    }


def _comparison(comparison: "Comparison", system: System) -> dict[str, Any]:
    unit = comparison.unit
    return {
        "id": comparison.id,
        "status": comparison.status,
        "submitted": unit.convert(comparison.submitted, system),
        "computed": None if comparison.computed is None else unit.convert(comparison.computed, system),
        "unit": unit.label(system),
        "hint": comparison.hint or None,
        "unsafe": comparison.unsafe,
        "follows": comparison.follows,
    }


def _remedies(result: Result) -> "list[Remedy]":
    return [remedy for check, remedy in result.remedies.items() if check == remedy.checks[0]]


def _origin(calculation: Calculation) -> dict[str, Any]:
    clause = calculation.clause
    return {"title": clause.rule.title, "combination": calculation.combination or None, **_clause(clause)}


def _clause(clause: Clause) -> dict[str, Any]:
    return {
        "clause": clause.citation,
        "carried_over_from": clause.carried_over_from or None,
        "standing": clause.standing,
        "confirmation": clause.confirmation or None,
        "rule": clause.key,
        "plugin": clause.plugin,
        "layer": clause.layer,
        "displaced": clause.displaced and _clause(clause.displaced),
    }


def _setting(setting: Setting) -> dict[str, Any]:
    return {
        "name": setting.name,
        "value": setting.written,
        "citation": setting.citation,
        "carried_over_from": setting.carried_over_from or None,
        "standing": setting.standing,
        "confirmation": setting.confirmation or None,
        "layer": setting.layer,
        "displaced": setting.displaced and _setting(setting.displaced),
    }

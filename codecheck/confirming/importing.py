"""Reads a filled confirmation workbook, and writes the agency's ruleset on top of the one that it confirms."""

import datetime
import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml
from openpyxl import load_workbook

from codecheck.errors import InputError, Problem, suggestion
from codecheck.files.text import read_bytes
from codecheck.rules.clause import Clause
from codecheck.rules.parameters import LoadFactors, Parameter, Setting, Table
from codecheck.ruleset.confirmations import formula_code, value_text
from codecheck.ruleset.file import ParameterEntry
from codecheck.ruleset.ruleset import Ruleset
from codecheck.ruleset.settings import build_setting

IDENTIFIER, RULESET, CODE = "Identifier", "Ruleset", "Code"
AGREES, CORRECTED, NAME, DATE = "Agrees", "Corrected value", "Name", "Date"
_COLUMNS = (IDENTIFIER, RULESET, CODE, AGREES, CORRECTED, NAME, DATE)
_ANSWERS = dict.fromkeys(("yes", "y", "x", "true", "agrees", "✓", "✔"), True)
_ANSWERS |= dict.fromkeys(("no", "n", "false"), False)


@dataclass
class Answers:
    """The `set:` and `confirm:` blocks of the agency's ruleset."""

    corrections: dict[str, dict[str, Any]] = field(default_factory=dict)
    confirmations: dict[str, dict[str, Any]] = field(default_factory=dict)

    @property
    def disputed(self) -> list[str]:
        return [name for name, entry in self.confirmations.items() if not entry.get("agrees", True)]


def read_answers(path: Path, ruleset: Ruleset) -> Answers:
    """Rows with no answer are passed over. Any other fault refuses the whole workbook, with its row."""
    clauses = {clause.key: clause for wall in ruleset.walls for clause in ruleset.clauses(wall)}
    subjects: dict[str, Setting | Clause] = {**ruleset.settings, **clauses}
    answers, problems = Answers(), []
    for sheet, number, row in _rows(path):
        if _text(row[AGREES]) or _text(row[CORRECTED]):
            try:
                _record(row, subjects, ruleset, answers)
            except ValueError as error:
                problems.append(Problem(str(error).strip(), f"{path} [{sheet}]", number, _text(row[IDENTIFIER])))
    if problems:
        raise InputError(*problems)
    if not answers.confirmations:
        raise InputError(Problem(f"has no answers; fill in {AGREES} or {CORRECTED}, with {NAME} and {DATE}", str(path)))
    return answers


def ruleset_text(answers: Answers, ruleset: Ruleset, parent: str) -> str:
    """`parent` is how the new file refers to the ruleset: by its name, or by its path from that file."""
    content = {
        "format": 1,
        "title": f"{ruleset.title}, as confirmed by the agency",
        "source": ruleset.layers[-1].source,
        "parent": parent,
        "set": answers.corrections,
        "confirm": answers.confirmations,
    }
    heading = "# Each entry under `confirm` lapses if the value or formula that it records changes.\n"
    return heading + yaml.safe_dump({k: v for k, v in content.items() if v}, sort_keys=False, allow_unicode=True)


def _rows(path: Path) -> Iterator[tuple[str, int, dict[str, Any]]]:
    content = read_bytes(path)
    try:
        book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        sheets = {sheet.title: list(sheet.iter_rows(values_only=True)) for sheet in book.worksheets}
    except Exception:  # A damaged file can fail anywhere in the library.
        raise InputError(Problem("is not a workbook; save it as .xlsx", str(path))) from None
    found = False
    for title, rows in sheets.items():
        columns: dict[str, int] = {}
        for number, cells in enumerate(rows, start=1):
            headings = [_text(cell).lower() for cell in cells]
            if columns:
                yield title, number, {name: cells[at] if at < len(cells) else None for name, at in columns.items()}
            elif IDENTIFIER.lower() in headings:
                if lost := [name for name in _COLUMNS if name.lower() not in headings]:
                    raise InputError(Problem(f"has lost its column {lost[0]}", f"{path} [{title}]", number))
                columns, found = {name: headings.index(name.lower()) for name in _COLUMNS}, True
    if not found:
        raise InputError(Problem("is not a workbook that `codecheck rulesets NAME --xlsx` wrote", str(path)))


def _text(cell: Any) -> str:
    if isinstance(cell, datetime.datetime):
        return cell.date().isoformat()
    return "" if cell is None else " ".join(str(cell).split())


def _record(row: dict[str, Any], subjects: dict[str, Setting | Clause], ruleset: Ruleset, answers: Answers) -> None:
    name, answer, corrected = _text(row[IDENTIFIER]), _text(row[AGREES]), _text(row[CORRECTED])
    if _text(row[RULESET]) != ruleset.name:
        raise ValueError(f"was written for the ruleset {_text(row[RULESET])}, and not for {ruleset.name}")
    if name not in subjects:
        raise ValueError(f"is not a parameter or clause of {ruleset.name}. {suggestion(name, subjects)}")
    if name in answers.confirmations:
        raise ValueError("is answered twice; keep one row")
    if answer and answer.lower() not in _ANSWERS:
        raise ValueError(f"has '{answer}' under {AGREES}; write yes or no")
    subject, agrees = subjects[name], _ANSWERS.get(answer.lower(), False)
    if agrees and corrected:
        raise ValueError("agrees and also has a corrected value; keep one of them")
    if lacking := [column for column in (NAME, DATE) if not _text(row[column])]:
        raise ValueError(f"needs a {' and a '.join(lacking).lower()}")
    entry: dict[str, Any] = {"by": _text(row[NAME]), "date": _text(row[DATE])}
    if isinstance(subject, Setting) and corrected:
        if isinstance(row[CORRECTED], datetime.date):
            raise ValueError("has a corrected value that the spreadsheet turned into a date; type it as text")
        answers.corrections[name], entry["value"] = _correction(subject, corrected, ruleset)
    elif isinstance(subject, Setting) and subject.content is None:
        raise ValueError(f"has no value to agree with; enter it under {CORRECTED}")
    else:
        entry["value"] = value_text(subject) if isinstance(subject, Setting) else formula_code(subject.rule.function)
        if _text(row[CODE]) != _text(entry["value"]):
            raise ValueError("has changed since the workbook was written; write a new workbook and check it again")
        if not agrees:
            entry |= {"agrees": False, "remark": corrected}
    answers.confirmations[name] = entry


def _correction(setting: Setting, written: str, ruleset: Ruleset) -> tuple[dict[str, Any], str]:
    """The entry for `set:`, and the value that its confirmation records. Tables are written as they are shown."""
    content: dict[str, Any]
    if isinstance(setting.content, Table):
        rows = [row.rpartition(" at ") for row in written.rstrip("; ").split(";")]
        if not all(joint for _, joint, _ in rows):
            raise ValueError("is a table; write all of its rows as they are shown, like '0.85 at 4 ksi; 0.65 at 8 ksi'")
        content = {"rows": [[x.strip(), *map(str.strip, values.split(", "))] for values, _, x in rows]}
    elif isinstance(setting.content, LoadFactors):
        pairs = [(load.strip(), name.strip()) for load, _, name in (each.partition("=") for each in written.split(","))]
        if unknown := [factor for _, factor in pairs if f"load_factor.{factor}" not in ruleset.settings]:
            raise ValueError(f"has '{unknown[0]}', which is not a load factor's name; write it as it is shown")
        content = {"factors": dict(pairs)}
    else:
        content = {"choice" if isinstance(setting.content, str) else "value": written}
    # Its standing is the one that it returns to if the confirmation lapses.
    source, _, cite = setting.citation.partition(" ")
    for layer in ruleset.layers:
        if setting.citation.startswith(f"{layer.source} "):
            source, cite = layer.source, setting.citation.removeprefix(f"{layer.source} ")
    entry = {**content, "source": source, "cite": cite, "standing": "unverified"}
    corrected = build_setting(setting.name, ParameterEntry(**entry), "", "", setting)
    if isinstance(corrected.content, Parameter) and setting.most is not None and corrected.content > setting.most:
        raise ValueError(f"'{written}' is above the largest value that this parameter can have")
    return entry, value_text(corrected)

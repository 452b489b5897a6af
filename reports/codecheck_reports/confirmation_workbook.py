"""The workbook in which an agency confirms a ruleset's unverified provisions against the governing text."""

from codecheck.confirming.importing import AGREES, CODE, CORRECTED, DATE, IDENTIFIER, NAME, RULESET
from codecheck.confirming.provisions import provisions_to_confirm
from codecheck.ruleset.ruleset import Ruleset
from codecheck_reports.spreadsheets import add_sheet, new_workbook, saved

_COLUMNS = {
    "Provision": 36, "Value or formula": 60, "Citation": 26, AGREES: 10, CORRECTED: 24, NAME: 18, DATE: 12,
    "Checks that depend on it": 12, "Kind": 11, "Standing": 22, IDENTIFIER: 42, RULESET: 18, CODE: 30,
}  # fmt: skip
_INSTRUCTIONS = (
    "Compare each row with the governing text. Those that most checks depend on come first. Rows may stay blank.",
    f"Where the text agrees, write yes under {AGREES}.",
    f"Where a value differs or is not known, write it under {CORRECTED} with its unit. Write a table or a load "
    "combination in full, in the form shown. Leave blank an open value that varies from wall to wall.",
    f"Where a formula differs, write no under {AGREES}, and describe the difference under {CORRECTED}. The checks that "
    "use that formula are then reported as not covered.",
    f"Give your {NAME} and the {DATE} in every row that you answer. Do not change the last three columns.",
)


def confirmation_workbook(ruleset: Ruleset) -> bytes:
    book = new_workbook()
    unverified, carried_over = provisions_to_confirm(ruleset)
    for title, provisions in (("To confirm", unverified), ("Carried over", carried_over)):
        if provisions or provisions is unverified:
            rows = (
                (
                    p.title,
                    p.shown,
                    p.citation,
                    "",
                    "",
                    "",
                    "",
                    p.checks,
                    p.kind,
                    p.standing,
                    p.name,
                    ruleset.name,
                    p.code,
                )
                for p in provisions
            )
            add_sheet(book, title, _COLUMNS, rows, {CORRECTED: "text"})
    last = "Then run: codecheck rulesets RULESET --import THIS-FILE.xlsx --output agency.yaml"
    add_sheet(book, "Instructions", {f"Confirming {ruleset.title}": 130}, ([each] for each in (*_INSTRUCTIONS, last)))
    return saved(book)

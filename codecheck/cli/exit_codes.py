"""Exit codes."""

from collections.abc import Iterable

from codecheck.outcomes import Verdict

UNUSABLE = 2
_WORST_FIRST = {Verdict.FAIL: 1, Verdict.INCOMPLETE: 3}


def exit_code(verdicts: Iterable[Verdict], *, unusable: bool = False) -> int:
    found = set(verdicts)
    return UNUSABLE if unusable else next((code for verdict, code in _WORST_FIRST.items() if verdict in found), 0)

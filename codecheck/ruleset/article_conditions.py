"""Checks the fields that an article's `when` and `only_for` name. A misspelled one would silently drop the article."""

import re
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase

from codecheck.errors import suggestion
from codecheck.model.annotations import choices_of, unwrapped
from codecheck.model.part import Part
from codecheck.ruleset.articles import Article
from codecheck.ruleset.file import ArticleEntry
from codecheck.ruleset.limit_terms import field_patterns

# What these blocks hold is not in a wall type's model.
_OPEN_BLOCKS = ("extensions.", "parameters.")


def condition_faults(article: ArticleEntry | Article, models: Sequence[type[Part]]) -> Iterator[tuple[str, str]]:
    """The key and the message for each condition that no wall of these types could meet."""
    conditions = [("when", each) for each in article.when]
    conditions += [("only_for", article.only_for.removeprefix("no "))] if article.only_for else []
    fields = [(path, each[0]) for model in models for path, each in field_patterns(model, "")] if conditions else []
    for key, condition in conditions:
        path, compares, wanted = (part.strip() for part in condition.partition("="))
        if path.startswith(_OPEN_BLOCKS):
            continue
        annotations = [annotation for field, annotation in fields if _names(path, field)]
        choices = [choice for each in annotations for choice in choices_of(each)]
        choices += ["true", "false"] if any(bool in unwrapped(each).members for each in annotations) else []
        if not annotations:
            hint = suggestion(path, [field for field, _ in fields], 0)
            yield key, f"'{condition}' is neither a field of the wall file nor a `field=value`. {hint}"
        elif compares and choices and wanted not in choices:
            yield key, f"{path} cannot be '{wanted}'. {suggestion(wanted, choices)}"


def _names(path: str, field: str) -> bool:
    """Both may have a `*`: the path for any text, and the field for any item or name."""
    path = re.sub(r"\[[1-9]\d*\]", "[*]", path)
    any_name = re.escape(field).replace(r"\.\*", r"\.[^.]+")
    return fnmatchcase(field, path.replace("[", "[[]")) or bool(re.fullmatch(any_name, path))

"""The format of a ruleset file."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from codecheck.model.fields import About
from codecheck.model.part import Part
from codecheck.rules.rule import LimitState, Standing

_CONTENTS = ("value", "choice", "rows", "factors")


class ParameterEntry(Part):
    """One of `value`, `choice`, `rows`, `factors` or `open`, with where it comes from."""

    value: Annotated[str | None, About("A number or a quantity with its unit; 1/3 is allowed.")] = None
    choice: Annotated[str | None, About("A word that picks among a clause's alternatives.")] = None
    choices: Annotated[tuple[str, ...], About("The words that `choice` may hold.")] = ()
    rows: Annotated[tuple[tuple[str, ...], ...] | None, About("A table, ascending in its first column.")] = None
    factors: Annotated[dict[str, str] | None, About("A combination: each load's name under load_factor.")] = None
    limit_state: Annotated[LimitState | None, About("The limit state of a combination.")] = None
    walls: Annotated[
        tuple[str, ...], About("The wall types, or shared clause sets, that a combination is for; all without it.")
    ] = ()
    not_for: Annotated[tuple[str, ...], About("Wall types, or shared clause sets, that a combination is not for.")] = ()
    open: Annotated[bool, About("The wall file supplies the value under `parameters:`.")] = False
    unit: Annotated[str | None, About("The unit of an open value.")] = None
    most: Annotated[str | None, About("The maximum value that a wall file may supply.")] = None
    symbol: Annotated[str, About("The symbol in formulas.")] = ""
    title: Annotated[str, About("What it is.")] = ""
    cite: Annotated[str, About("The article, table or figure.")]
    source: Annotated[str, About("The document, where it is not the ruleset's own.")] = ""
    standing: Annotated[Standing, About("How well it is confirmed: agency, secondary, unverified or project.")]

    def problems(self) -> Iterator[tuple[str, str]]:
        if sum(getattr(self, content) is not None for content in _CONTENTS) + self.open != 1:
            yield "", "needs exactly one of value, choice, rows, factors and open"
        if self.rows is not None and len({len(row) for row in self.rows} - {0, 1}) != 1:
            yield "rows", "must be rows of the same length, each of two cells or more"


class Citation(Part):
    article: Annotated[str, About("The article under this ruleset.")]
    source: Annotated[str, About("The document, where it is not the ruleset's own.")] = ""
    standing: Annotated[Standing | None, About("How well the clause is confirmed under this ruleset.")] = None
    walls: Annotated[tuple[str, ...], About("The wall types that the citation is for; all without it.")] = ()


class ArticleEntry(Part):
    """An article that governs a wall type. The clauses that cite it, or an article under it, cover it."""

    title: Annotated[str, About("The article's title.")] = ""
    source: Annotated[str, About("The document, where it is not the ruleset's own.")] = ""
    topic: Annotated[str, About("Its part in the verdict's scope, such as external stability.")] = ""
    clauses: Annotated[tuple[str, ...], About("Keys of other clauses that cover it; * is allowed.")] = ()
    when: Annotated[
        tuple[str, ...], About("It is in play only if the wall file gives one of these fields, or a `field=value`.")
    ] = ()
    only_for: Annotated[
        str, About("It is not applicable, whatever its clauses, unless the file gives this field; or `no field`.")
    ] = ""
    review: Annotated[str, About("What the reviewer must confirm on the plans.")] = ""
    not_covered: Annotated[str, About("What the program does not compute. It holds the verdict.")] = ""
    not_applicable: Annotated[str, About("Why it does not apply, where it is not in play.")] = ""
    not_for: Annotated[
        tuple[str, ...],
        About("In a shared clause set's list: wall types that it already serves, and that are left out."),
    ] = ()


class Confirmation(Part):
    """An agency's finding on one parameter or clause. `codecheck rulesets NAME --import` writes these."""

    by: Annotated[str, Field(min_length=1), About("Who compared it with the governing text.")]
    date: Annotated[str, Field(min_length=1), About("When.")]
    value: Annotated[str, About("The value compared, or the code of a clause's formula. It lapses if that changes.")]
    agrees: Annotated[bool, About("If false, the checks that use it are not covered.")] = True
    remark: Annotated[str, About("What the governing text says instead.")] = ""


class Multiple(Part):
    times: Annotated[str, About("A pure number; 1/10 is allowed.")] = "1"
    of: Annotated[str, About("A field of the wall file, or a quantity's identifier.")]


class Comparison(Part):
    """As a condition, one with no bound holds where the wall file gives the field."""

    of: Annotated[str, About("A field of the wall file, or a quantity's identifier.")]
    at_least: Annotated[Multiple | str | None, About("The minimum: a constant, or a multiple of another value.")] = None
    at_most: Annotated[Multiple | str | None, About("The maximum: a constant, or a multiple of another value.")] = None
    one_of: Annotated[tuple[str, ...], About("The values that are allowed.")] = ()

    @property
    def bound(self) -> Multiple | str | None:
        return self.at_most if self.at_least is None else self.at_least

    def problems(self) -> Iterator[tuple[str, str]]:
        if (self.at_least is not None) + (self.at_most is not None) + bool(self.one_of) > 1:
            yield "", "takes only one of at_least, at_most and one_of; write a range as two entries"


class LimitEntry(Comparison):
    """A check that needs no Python."""

    title: Annotated[str, About("What it is.")]
    when: Annotated[
        tuple[Comparison | str, ...] | Comparison | str,
        About("It applies only where this holds, or all of these do. A field's name alone means that it is given."),
    ] = ()
    advisory: Annotated[bool, About("A shortfall goes to the reviewer, and does not fail the wall.")] = False
    walls: Annotated[tuple[str, ...], About("The wall types that it is for; all without it.")] = ()
    cite: Annotated[str, About("The article.")]
    source: Annotated[str, About("The document, where it is not the ruleset's own.")] = ""
    standing: Annotated[Standing, About("How well it is confirmed: agency, secondary, unverified or project.")]

    @property
    def conditions(self) -> list[Comparison]:
        given = self.when if isinstance(self.when, tuple) else (self.when,)
        return [Comparison(of=each) if isinstance(each, str) else each for each in given]

    def problems(self) -> Iterator[tuple[str, str]]:
        yield from super().problems()
        if self.bound is None and not self.one_of:
            yield "", "needs one of at_least, at_most and one_of"


class Additions(Part):
    clauses: Annotated[tuple[str, ...], About("Clause keys, as `codecheck rules` lists them.")] = ()
    parameters: Annotated[dict[str, ParameterEntry], About("New parameters.")] = Field(default_factory=dict)
    limits: Annotated[dict[str, LimitEntry], About("Simple checks, by identifier.")] = Field(default_factory=dict)


class Changes(Part):
    """A ruleset's changes to its parent. An included file holds only these."""

    walls: Annotated[tuple[str, ...], About("The wall types covered; the parent's without it.")] = ()
    serves: Annotated[
        dict[str, tuple[str, ...]], About("A shared set of clauses: wall types that it serves, besides the parent's.")
    ] = Field(default_factory=dict)
    add: Annotated[Additions, About("Clauses and parameters that the parent lacks.")] = Field(default_factory=Additions)
    replace: Annotated[dict[str, str], About("A parent's clause: the one in its place.")] = Field(default_factory=dict)
    delete: Annotated[tuple[str, ...], About("A parent's clauses, parameters and `article N`s that do not apply.")] = ()
    set: Annotated[dict[str, ParameterEntry], About("A parent's parameters, anew.")] = Field(default_factory=dict)
    cite: Annotated[dict[str, Citation], About("Clauses that have another article here.")] = Field(default_factory=dict)
    renumber: Annotated[dict[str, str], About("An article or table: its number here.")] = Field(default_factory=dict)
    confirm: Annotated[dict[str, Confirmation], About("Parameters and clauses that the agency confirmed.")] = Field(
        default_factory=dict
    )
    articles: Annotated[
        dict[str, dict[str, ArticleEntry]],
        About("Articles to list or amend, by wall type or shared clause set (or several, with commas), then number."),
    ] = Field(default_factory=dict)


class RulesetFile(Changes):
    format: Annotated[int, Field(ge=1, le=1), About("Version of the file format: 1.")]
    name: Annotated[str, About("The name shown in reports; the file's name without it.")] = ""
    title: Annotated[str, About("One line that says what the ruleset is.")]
    source: Annotated[str, About("The short name of the document, put before each article; else the title.")] = ""
    version: Annotated[str, About("The ruleset's own revision.")] = "1"
    notes: Annotated[str, About("What a user should know before relying on it.")] = ""
    parent: Annotated[str, About("A ruleset's name, or a path from this file.")] = ""
    new_edition: Annotated[
        bool, About("It is a later edition of its parent, and is cited for the provisions that it carries over.")
    ] = False
    include: Annotated[tuple[str, ...], About("Files of further changes, from this one; * is allowed.")] = ()

"""The commented file that a new ruleset starts from."""

import json

from codecheck.ruleset.ruleset import Ruleset

_TEXT = """\
# A ruleset is a parent, and named changes to it. As written, this one changes nothing.
# Remove the # from the changes that you want, and replace the sample values with your own.
format: 1
title: {title}
source: Agency criteria  # The short name of your document, which reports put before each article.
parent: {parent}
walls: [{walls}]  # Remove the wall types that your criteria do not cover.

# Change one of the parent's parameters. `codecheck explain` names those that a check reads.
# set:
#   {parameter}: {{value: {value}, cite: "1.1", standing: agency}}

# Add limits of your own. `of` is a field of the wall file, or a quantity's identifier.
# add:
#   limits:
#     minimum_reinforcement_length:
#       title: Minimum reinforcement length
#       walls: [mse]
#       of: reinforcement.length
#       at_least: {{times: 0.8, of: height}}  # Or a constant, like 8 ft. Or use at_most or one_of.
#       when: {{of: height, at_least: 10 ft}}  # Optional.
#       advisory: false  # If true, a shortfall goes to the reviewer and does not fail the wall.
#       cite: "1.2"
#       standing: agency

# List a requirement that only the plans can answer, for the reviewer's checklist.
# articles:
#   {wall}:
#     "1.3": {{title: Fall protection, review: Confirm that a railing is shown at the top of the wall.}}
"""


def ruleset_starter(parent: Ruleset, reference: str) -> str:
    """`reference` is how the new file names its parent: by name, or by its path from that file."""
    factors = (each for each in parent.settings.values() if each.content is not None and "_factor." in each.name)
    sample = max(factors, key=lambda each: "sliding" in each.name, default=None)
    return _TEXT.format(
        title=json.dumps(f"Agency criteria, based on {parent.name}"),
        parent=json.dumps(reference),
        walls=", ".join(parent.walls),
        wall="mse" if "mse" in parent.walls else next(iter(parent.walls), "mse"),
        parameter=sample.name if sample else "name",
        value=sample.written if sample else "1.0",
    )

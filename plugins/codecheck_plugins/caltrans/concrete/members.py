"""Applies California's changes to Section 5 to the stem, toe, heel and key."""

from codecheck_plugins.caltrans import reinforced_concrete as amendments


def _inputs(member: str) -> dict[str, str | None]:
    """Each input is the rule of that name for this member, such as `stem_loading`."""
    return {each.name: f"{member}_{each.name}" for each in amendments.MEMBER_AMENDMENTS.inputs}


STEM = amendments.MEMBER_AMENDMENTS.applied("stem", title="Stem", inputs=_inputs("stem"))
TOE = amendments.MEMBER_AMENDMENTS.applied("toe", title="Toe", inputs=_inputs("toe"))
HEEL = amendments.MEMBER_AMENDMENTS.applied("heel", title="Heel", inputs=_inputs("heel"))
KEY = amendments.MEMBER_AMENDMENTS.applied(
    "key", title="Key", inputs=_inputs("key") | {"level": None, "cutoff": None}, omit=[amendments.developed_cutoff]
)

"""A soldier pile wall in the section for overall stability."""

WALLS = ("soldier_pile",)

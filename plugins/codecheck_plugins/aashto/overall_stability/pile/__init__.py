"""A soldier pile wall in the section for overall stability."""

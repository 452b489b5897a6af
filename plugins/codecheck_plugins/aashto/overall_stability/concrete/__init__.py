"""A concrete cantilever wall in the section for overall stability."""

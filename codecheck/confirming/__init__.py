"""Lets an agency confirm, against the governing text, the provisions that this program has not."""

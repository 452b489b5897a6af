"""The plan review: submitted values, credits, remedies and the reviewer's decisions."""

"""The plan check: a consultant's figures against ours, what it takes to pass, and a reviewer's decisions."""

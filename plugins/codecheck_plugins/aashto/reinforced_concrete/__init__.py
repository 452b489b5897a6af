"""Section 5: reinforced concrete members, for every wall type."""

"""Section 5: reinforced concrete members of any wall type. `subgraphs.py` says what a wall type must provide."""

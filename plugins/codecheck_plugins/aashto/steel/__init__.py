"""Section 6: a rolled steel I-section, for a member of any wall type. `member.py` states the contract."""

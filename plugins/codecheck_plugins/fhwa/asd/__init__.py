"""Allowable stress design of any wall that stands on its base: unfactored loads, and safety factors.

A check's capacity is the resistance over the safety factor required. It is worked from the safety factor found, so a
submitted safety factor carries through to the check. The articles are topics, since the manual was not at hand.
"""

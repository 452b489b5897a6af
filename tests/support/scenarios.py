"""Scenarios from `tests/scenarios/*.yaml`: a changed example, a ruleset, and the outcomes that it must give.

scenarios:
  a short wall fails its least length:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {reinforcement.length: 10 ft}     # null removes a field
    expect: {minimum_length: fail}
    says: {minimum_length: part of the message}   # optional
    credits: {passive_resistance: needed}     # optional; null for one that is not taken
    verdict: fail                             # optional
referred:                                     # checks that go to the engineer where another would fail
  - aashto.mse.uniform_length
"""

from functools import cache
from pathlib import Path

import yaml

from tests.support.walls import checked

_FILES = {
    path.stem: yaml.safe_load(path.read_text(encoding="utf-8"))
    for path in sorted(Path(__file__).parents[1].glob("scenarios/*.yaml"))
}
SCENARIOS = {f"{topic}: {name}": each for topic, file in _FILES.items() for name, each in file["scenarios"].items()}
REFERRED = {key for file in _FILES.values() for key in file.get("referred", ())}


@cache
def result_of(name):
    scenario = SCENARIOS[name]
    return checked(scenario["wall"], scenario["ruleset"], scenario.get("change"))

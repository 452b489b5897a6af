"""Example walls with changes, for tests."""

import copy
import json
import re
from functools import cache

import codecheck
from codecheck.inputs.examples import examples_folder
from codecheck.inputs.wall_file import wall_from_data

EXAMPLES = examples_folder()


@cache
def _example(name):
    return codecheck.load(EXAMPLES / f"{name}.yaml").origin.data


def place_of(root, path):
    """The block or list that holds a path, made where it is absent, and the key within it."""
    *around, last = [int(index) - 1 if index else key for key, index in re.findall(r"([^.\[]+)|\[(\d+)\]", path)]
    block = root
    for key in around:
        block = block[key] if isinstance(key, int) else block.setdefault(key, {})
    return block, last


def data(name="caltrans-mse", changes=None):
    """An example's data. `changes` maps a path such as `reinforcement.layers[2].depth` to a value; None removes it."""
    # Through JSON, so that blocks which share a YAML anchor can be changed apart.
    root = json.loads(json.dumps(_example(name)))
    for path, value in (changes or {}).items():
        block, last = place_of(root, path)
        if value is None:
            del block[last]
        else:
            block[last] = copy.deepcopy(value)
    return root


def wall(name="caltrans-mse", changes=None):
    return wall_from_data(data(name, changes), f"{name}.yaml")


def checked(name="caltrans-mse", ruleset="caltrans-8", changes=None):
    return codecheck.check(wall(name, changes), ruleset)

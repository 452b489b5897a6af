"""The file that a new wall starts from: a wall type's sample file, with each value moved into a comment."""

import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import yaml

from codecheck.files.document import read_document
from codecheck.files.text import decode, read_bytes
from codecheck.model.unstated import NOT_STATED, is_not_stated

_INSTRUCTIONS = """\
# Replace each "not stated" with this wall's value, and delete the lines that do not apply to it.
# Leave "not stated" where the submittal gives no value: the checks that need it will ask for it, and the others run.
# The values after "e.g." only show the form. Nothing after a # is read.
"""
_KEPT_FIELDS = ("format", "type", "ruleset")
_COMMENT_COLUMN = 34
_ANCHOR = re.compile(r"&\S+\s+")


class _Sample(NamedTuple):
    """A sample value. `start` is the end of its key, and `end` is its own."""

    start: int
    end: int
    anchor: str
    written: str


def starter_from(sample_file: Path) -> bytes:
    """Keeps the sample's layout and comments. It applies to a plugin's file as to our own, so no value can stay."""
    content = read_bytes(sample_file)
    read_document(content, str(sample_file))  # Refuses a faulty file, with its line.
    text = decode(content, str(sample_file))[0].replace("\r\n", "\n").rstrip("\n") + "\n"
    root = yaml.compose(text, Loader=yaml.SafeLoader)
    assert root is not None
    names = {
        (key.value, name.value)
        for key, block in root.value
        if isinstance(block, yaml.MappingNode)
        for name, _ in block.value
    }
    fields = [(key, value) for key, value in root.value if key.value not in _KEPT_FIELDS]
    pieces, position = [_INSTRUCTIONS], 0
    for line_end, on_line in groupby(_samples(text, fields, names), key=lambda each: text.index("\n", each.end)):
        samples = list(on_line)
        for sample in samples:
            pieces.append(f"{text[position : sample.start]}: {sample.anchor}{NOT_STATED}")
            position = sample.end
        rest, _, comment = f"{text[position:line_end]} ".partition(" #")
        width = len(("".join(pieces) + rest.rstrip()).rpartition("\n")[2])
        remarks = filter(None, (", ".join(sample.written for sample in samples), comment.strip()))
        pieces.append(f"{rest.rstrip()}{' ' * max(2, _COMMENT_COLUMN - width)}# e.g., {'; '.join(remarks)}")
        position = line_end
    return "".join([*pieces, text[position:]]).encode()


def _samples(text: str, fields: list[tuple[yaml.Node, yaml.Node]], names: set[tuple[str, str]]) -> Iterator[_Sample]:
    """In the order of the text. A name that only links two parts of the file, like a layer's product, is kept."""
    for key, value in fields:
        if value.start_mark.index < key.end_mark.index:
            continue  # An alias, whose value is replaced where it is written.
        blocks = value.value if isinstance(value, yaml.SequenceNode) else [value]
        if blocks and all(isinstance(each, yaml.MappingNode) and each.value for each in blocks):
            for block in (each for each in blocks if each.start_mark.index > key.end_mark.index):
                yield from _samples(text, block.value, names)
        elif not isinstance(value, yaml.ScalarNode) or not (
            is_not_stated(value.value) or (f"{key.value}s", value.value) in names
        ):
            written = text[value.start_mark.index : _end_of(value)].rstrip()
            anchor = match[0] if (match := _ANCHOR.match(written)) else ""
            shown = " ".join(written.removeprefix(anchor).split())
            yield _Sample(key.end_mark.index, value.start_mark.index + len(written), anchor, shown)


def _end_of(node: yaml.Node) -> int:
    """A list without brackets ends with its last entry; its own mark lies past the comments that follow."""
    if isinstance(node, yaml.SequenceNode) and not node.flow_style:
        return _end_of(node.value[-1])
    return int(node.end_mark.index)

"""Fails unless the installed package gives every stored link's results. It needs no test library."""

import dataclasses
import json
import warnings
from pathlib import Path

import sscn


def holds(actual, stored):
    """Later releases may add fields, but may change none."""
    if isinstance(stored, dict):
        return all(holds(actual[name], field) for name, field in stored.items())
    return actual == stored


warnings.simplefilter("ignore")
stored = json.loads((Path(__file__).parents[2] / "tests/links.json").read_text(encoding="utf-8"))
for entry in stored:
    assert holds(dataclasses.asdict(sscn.run(entry["link"])), entry["report"]), entry["link"]
print(len(stored), sscn.__file__)

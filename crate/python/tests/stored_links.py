"""Fails unless the installed package gives every stored link's results. It needs no test library.

With the argument `report` or `figure`, it checks only those.
"""

import dataclasses
import json
import sys
import warnings
from pathlib import Path

import sscn


def holds(actual, stored, may_grow=False):
    """Later releases may add fields, and claims after a figure's last, but may change none."""
    if isinstance(stored, dict):
        return all(holds(actual[name], field, name == "claims") for name, field in stored.items())
    if isinstance(stored, list):
        return len(actual[: len(stored)] if may_grow else actual) == len(stored) and all(map(holds, actual, stored))
    return actual == stored


warnings.simplefilter("ignore")
stored = json.loads((Path(__file__).parents[2] / "tests/links.json").read_text(encoding="utf-8"))
stored = [entry for entry in stored if all(kind in entry for kind in sys.argv[1:])]
for entry in stored:
    link, figure = entry["link"], entry.get("figure")
    result = sscn.figure(figure["name"], link) if figure else sscn.run(link)
    assert holds(dataclasses.asdict(result), figure or entry["report"]), link
print(len(stored), sscn.__file__)

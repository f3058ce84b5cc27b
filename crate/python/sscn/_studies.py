"""Reports, figures, letters and sweeps."""

import json
from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._job import job
from ._pairs import numbered_pairs
from ._results import Figure, Report, Table, from_json
from ._scenario import PEOPLE_KEYS, Scenario, Source, nodes_of

FIGURES = tuple(_core.figure_names())
"""The names that `figure` takes."""


def run(source: Source = "", /, *, progress: bool | None = None, **keys: object) -> Report:
    """Builds the network, measures it, sends its letters and runs any spreading process.

    `source` and `keys` are as for `Scenario`. Work that takes over a second shows a progress bar in a terminal or a
    notebook; `progress` turns that on or off everywhere.
    """
    scenario = Scenario(source, **keys)
    with job(scenario, progress) as work:
        return from_json(Report, {**json.loads(_core.run(work)), "scenario": scenario})


def figure(name: str, source: Source = "", /, *, progress: bool | None = None, **keys: object) -> Figure:
    """Computes one of `FIGURES`. With `seeds`, its numbers get bands over those seeds."""
    if not isinstance(name, str):
        raise ValueError('A figure\'s name comes first, as in figure("degrees", source).')
    scenario = Scenario(source, **keys)
    with job(scenario, progress) as work:
        return from_json(Figure, {**json.loads(_core.figure(work, name)), "scenario": scenario})


def route(
    source: Source = "",
    /,
    pairs: ArrayLike | Iterable[tuple[Hashable, Hashable]] | None = None,
    *,
    progress: bool | None = None,
    **keys: object,
) -> Table:
    """Sends one letter for each `(source, target)`, and gives the columns `source`, `target`, `outcome` and `hops`.

    People are numbered from 0. In a graph of your own they are its nodes.
    """
    scenario = Scenario(source, **keys)
    if pairs is None:
        raise ValueError("route needs pairs of people, as in pairs=[(10, 20), (30, 40)].")
    numbers = numbered_pairs(pairs, "pairs", scenario._dataset)
    with job(scenario, progress) as work:
        words, packed = _core.route(work, numbers.tobytes())
    outcomes, hops = np.frombuffer(packed, np.uint32).reshape(-1, 2).T.astype(np.int64)
    people = _as_nodes(numbers, scenario)
    return {"source": people[:, 0], "target": people[:, 1], "outcome": np.array(words)[outcomes], "hops": hops}


def sweep(source: Source = "", /, *, progress: bool | None = None, **keys: object) -> Table:
    """Runs every value of `vary` on every one of `seeds`, and gives a row for each run, by seed and then by value.

    For example, `sweep(lambda_=1, vary={"eps": [0, 0.05, 0.1]}, seeds=range(1, 21))`. A missing result is NaN.
    """
    scenario = Scenario(source, **keys)
    with job(scenario, progress) as work:
        table = {name: np.array(cells, _wide_enough(cells)) for name, cells in _core.sweep(work)}
    named = [key for key in PEOPLE_KEYS if key in table and table[key].dtype.kind == "i"]
    return table | {key: _as_nodes(table[key], scenario) for key in named}


def _as_nodes(numbers: NDArray[np.integer[Any]], scenario: Scenario) -> NDArray[Any]:
    nodes = nodes_of(scenario)
    return numbers.astype(np.int64) if nodes is None else np.fromiter(nodes, object, len(nodes))[numbers]


def _wide_enough(cells: list[int] | list[float] | list[str]) -> type[np.uint64] | None:
    """NumPy would round seeds on both sides of 2⁶³ to floats."""
    return np.uint64 if any(isinstance(cell, int) and cell >= 2**63 for cell in cells) else None

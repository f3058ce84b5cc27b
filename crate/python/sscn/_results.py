"""Results, with the fields that the page and the command give. `docs/api.md` says what each means."""

from dataclasses import dataclass, field, is_dataclass
from types import UnionType
from typing import Any, Literal, TypeAlias, TypeVar, get_args, get_origin, get_type_hints

import numpy as np
from numpy.typing import NDArray

from ._scenario import Scenario
from ._show import Shown

Table: TypeAlias = dict[str, NDArray[Any]]
"""Columns by name, which `pandas.DataFrame` takes as they are."""

Result = TypeVar("Result")


@dataclass(frozen=True)
class Estimate:
    """A value with its 95% interval, or a median with the band that 90% of seeds fall in."""

    value: float
    low: float
    high: float


@dataclass(frozen=True)
class NetworkSummary:
    """What needs a stored network is `None` in America."""

    people: int
    ties: int | None
    mean_degree: float | None
    max_degree: int | None
    clustering: float | None
    components: int | None
    largest_component: int | None
    cities: int
    city_sizes: list[int]
    city_distance: float | None
    gyration: float | None


@dataclass(frozen=True)
class Direction:
    """Letters in one direction. The counts are before attrition, and the rest after it."""

    letters: int
    delivered: int
    stuck: int
    loop: int
    expired: int
    success: Estimate
    hops: Estimate | None
    hops_to_city: float | None
    via_city_3: float | None
    histogram: list[float] = field(repr=False)


@dataclass(frozen=True)
class Experiment:
    forward: Direction
    backward: Direction | None


@dataclass(frozen=True)
class Letter:
    """People are given by their numbers, which are their places in a network's `nodes`."""

    sender: int
    target: int
    outcome: Literal["delivered", "stuck", "loop", "dropped", "expired"]
    path: list[int]
    shortest: list[int] | None


@dataclass(frozen=True)
class Spread:
    repeats: int
    reached: Estimate
    peak: Estimate
    peak_time: Estimate
    active: Estimate


@dataclass(frozen=True)
class Report(Shown):
    """What `run` gives. As a notebook cell's last line, it shows the live simulator."""

    link: str
    fingerprint: str
    network: NetworkSummary
    experiment: Experiment | None
    letter: Letter | None
    spread: Spread | None
    notices: list[str]
    scenario: Scenario = field(repr=False)

    def _scenario_to_show(self) -> Scenario:
        return self.scenario


@dataclass(frozen=True)
class Claim:
    """One number that a figure measures, beside the paper's if it gives one."""

    key: str
    label: str
    unit: str
    paper: float | None
    ours: float | None
    band: Estimate | None
    verdict: str | None
    note: str


@dataclass(frozen=True)
class Figure(Shown):
    """What `figure` gives. As a notebook cell's last line, it shows itself."""

    name: str
    source: str = field(repr=False)
    title: str
    caption: str = field(repr=False)
    link: str
    charts: list[dict[str, Any]] = field(repr=False)
    claims: list[Claim] = field(repr=False)
    seeds: int
    notices: list[str]
    scenario: Scenario = field(repr=False)

    @property
    def points(self) -> Table:
        """A row for each point of each chart. Where x stands for a word, `category` has it."""
        names = ("chart", "series", "x", "category", "y", "low", "high", "band_low", "band_high")
        rows = [
            (chart["title"], series["label"], point["x"], _category(chart["x"]["categories"], point["x"]), point["y"])
            + (*(point["interval"] or [np.nan] * 2), *(point["band"] or [np.nan] * 2))
            for chart in self.charts
            for series in chart["series"]
            for point in series["points"]
        ]
        return {name: np.array([row[column] for row in rows]) for column, name in enumerate(names)}

    def _scenario_to_show(self) -> Scenario:
        return Scenario(self.scenario, view="figures", figure=self.name, show="view")


def _category(categories: list[str], x: float) -> str:
    return categories[int(x)] if 0 <= x < len(categories) else ""


def from_json(kind: type[Result], fields: dict[str, Any]) -> Result:
    hints = get_type_hints(kind)
    return kind(**{name: _typed(hints[name], value) for name, value in fields.items()})


def _typed(hint: object, value: object) -> object:
    if isinstance(hint, UnionType):
        return _typed(get_args(hint)[0], value)
    if get_origin(hint) is list and isinstance(value, list):
        return [_typed(get_args(hint)[0], item) for item in value]
    if isinstance(hint, type) and is_dataclass(hint) and isinstance(value, dict):
        return from_json(hint, value)
    return value

"""Links and keyword arguments, read once."""

import sys
import warnings
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from numbers import Integral
from types import FrameType
from typing import Protocol, TypeAlias

from . import _core
from ._dataset import Dataset

PEOPLE_KEYS = ("sender", "target", "origin")


class HasScenario(Protocol):
    @property
    def scenario(self) -> "Scenario": ...


Source: TypeAlias = "str | Scenario | HasScenario"


@dataclass(frozen=True, init=False, repr=False)
class Scenario:
    """The parameters of one run: a link, and the user's own network if it is for one.

    `source` is a link, or a scenario, network, report, figure or simulator to start from. Keyword arguments set the
    link's keys. Write `lambda_` and `from_` for the two that Python reserves, and `None` for a key's default.

    Raises `ValueError` for a value that is not allowed.
    """

    link: str
    _dataset: Dataset | None

    def __init__(self, source: Source = "", /, **keys: object) -> None:
        if isinstance(source, str):
            link, dataset = source, None
        elif isinstance(start := getattr(source, "scenario", source), Scenario):
            link, dataset = start.link, start._dataset
        else:
            raise ValueError(
                f"A {type(source).__name__} is neither a link nor a network. "
                "sscn.from_networkx, sscn.from_igraph and sscn.from_arrays make a network of your own graph."
            )
        changes = [(key.removesuffix("_"), _written(key, value, dataset)) for key, value in keys.items()]
        link, notices, is_imported = _core.read_link(link, not isinstance(source, str), changes)
        if isinstance(source, str) or keys:
            for notice in notices:
                warn(notice)
        object.__setattr__(self, "link", link)
        object.__setattr__(self, "_dataset", dataset if is_imported else None)

    def __repr__(self) -> str:
        own = f" on a network of {self._dataset.people:,}" if self._dataset else ""
        return f"<Scenario {self.link}{own}>"


def with_dataset(link: str, dataset: Dataset | None) -> Scenario:
    scenario = Scenario.__new__(Scenario)
    object.__setattr__(scenario, "link", link)
    object.__setattr__(scenario, "_dataset", dataset)
    return Scenario(scenario)


def nodes_of(scenario: Scenario) -> tuple[Hashable, ...] | None:
    return scenario._dataset.nodes if scenario._dataset else None


def warn(notice: str) -> None:
    """Blames the user's line, however deep in the package the notice arose."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(notice, stacklevel=level)


def _written(key: str, value: object, dataset: Dataset | None) -> str | None:
    if value is None:
        return None
    if key in PEOPLE_KEYS and dataset and dataset.nodes is not None:
        return str(dataset.number_of(value))
    if key == "seed" and not isinstance(value, str | Integral):
        raise ValueError(f"seed must be a whole number or text, not {value!r}.")
    if key == "seeds" and not isinstance(value, str):
        return _seed_range(value)
    if key == "vary" and isinstance(value, Mapping):
        if len(value) != 1:
            raise ValueError('vary takes one key and its values, as in vary={"eps": [0, 0.05, 0.1]}.')
        [(varied, values)] = value.items()
        return f"{str(varied).removesuffix('_')}={_listed(varied, values, dataset)}"
    return _listed("", value, None) if key == "controls" else str(value)


def _listed(key: str, values: object, dataset: Dataset | None) -> str:
    if isinstance(values, str) or not isinstance(values, Iterable):
        return str(values)
    texts = [str(_written(key, value, dataset)) for value in values]
    # Towns and formulas have commas of their own.
    return "".join(f"{text};" for text in texts) if any("," in text for text in texts) else ",".join(texts)


def _seed_range(seeds: object) -> str:
    if isinstance(seeds, range) and seeds and seeds.step == 1:
        return f"{seeds[0]}..{seeds[-1]}"
    listed = list(seeds) if isinstance(seeds, Iterable) and not isinstance(seeds, range) else []
    if listed and all(isinstance(seed, Integral) and seed == listed[0] + at for at, seed in enumerate(listed)):
        return f"{listed[0]}..{listed[-1]}"
    raise ValueError("seeds must be consecutive whole numbers, such as range(1, 21).")

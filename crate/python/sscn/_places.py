"""Finding where a graph's nodes stand."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Attributes: TypeAlias = Mapping[str, Any]
Pos: TypeAlias = str | tuple[str, str] | Mapping[Any, ArrayLike] | ArrayLike | Literal[False] | None

_DEGREES = [(x, y) for x in ("longitude", "lon", "lng", "long") for y in ("latitude", "lat")]


class Places(NamedTuple):
    coordinates: NDArray[np.float64]
    axes: tuple[str, ...]
    """What the user calls the two coordinates, in lower case, if anything."""

    @property
    def are_degrees(self) -> bool:
        return self.axes in _DEGREES


def usual_attributes(attributes: Iterable[Attributes]) -> str | tuple[str, str] | None:
    spelt = {name.lower(): name for own in attributes for name in own if isinstance(name, str)}
    if "pos" in spelt:
        return spelt["pos"]
    return next(((spelt[x], spelt[y]) for x, y in [*_DEGREES, ("x", "y")] if x in spelt and y in spelt), None)


def places_of(pos: Pos, nodes: Sequence[Hashable], attributes: list[Attributes]) -> Places:
    def column(values: Iterable[object], what: str) -> list[object]:
        found = list(values)
        for node, value in zip(nodes, found, strict=True):
            if value is None:
                raise ValueError(f"Node {node!r} has no {what}. Give every node a place, or none.")
        return found

    def attribute(name: str) -> list[object]:
        return column((own.get(name) for own in attributes), repr(name))

    match pos:
        case str():
            return checked(attribute(pos), nodes)
        case (str(x), str(y)):
            return checked(list(zip(attribute(x), attribute(y), strict=True)), nodes, (x, y))
        case Mapping():
            return checked(column(map(pos.get, nodes), "place in pos"), nodes)
        case _:
            return checked(getattr(pos, "coords", pos), nodes)


def checked(positions: object, nodes: Sequence[Hashable] | None = None, axes: Iterable[object] = ()) -> Places:
    try:
        coordinates = np.asarray(positions, np.float64)
    except (TypeError, ValueError) as error:
        raise ValueError(f"A place must be two numbers: {error}.") from None
    if coordinates.ndim != 2 or coordinates.shape[1] != 2 or not len(coordinates):
        raise ValueError(f"Each person needs two coordinates, and these have the shape {coordinates.shape}.")
    nodes = range(len(coordinates)) if nodes is None else nodes
    if hasattr(positions, "columns") and hasattr(positions, "index"):
        coordinates, axes = coordinates[_rows_of(nodes, positions.index)], positions.columns
    if len(coordinates) != len(nodes):
        raise ValueError(f"There are {len(coordinates):,} places for {len(nodes):,} people.")
    if (lost := np.flatnonzero(~np.isfinite(coordinates).all(axis=1))).size:
        raise ValueError(f"The place of {nodes[lost[0]]!r} is {coordinates[lost[0]].tolist()}, which is not finite.")
    names = tuple(str(axis).lower() for axis in axes)
    if names[::-1] in _DEGREES:
        return Places(coordinates[:, ::-1], names[::-1])
    return Places(coordinates, names)


def _rows_of(nodes: Sequence[Hashable], index: Iterable[Hashable]) -> list[int]:
    """A data frame's rows are told by its index, and not by their order."""
    rows = {label: row for row, label in enumerate(index)}
    for node in nodes:
        if node not in rows:
            raise ValueError(f"The index of the table of places lacks {node!r}. Use set_index, or give its values.")
    return [rows[node] for node in nodes]

"""Networks from the user's own graphs. They go through the same import as files do in the page."""

import json
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias, TypeGuard, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._dataset import Dataset
from ._network import Network, Space, network
from ._pairs import numbered_pairs
from ._scenario import with_dataset

if TYPE_CHECKING:
    import igraph
    import networkx

Node = TypeVar("Node", bound=Hashable)
Attributes: TypeAlias = Mapping[str, Any]
Places: TypeAlias = str | tuple[str, str] | Mapping[Any, ArrayLike] | ArrayLike | None

_MAX_PEOPLE = 5_000_000
_DEGREES = [(x, y) for x in ("longitude", "lon", "lng", "long") for y in ("latitude", "lat")]


def from_arrays(ties: ArrayLike, positions: ArrayLike | None = None, *, space: Space = "plane") -> Network:
    """A network from pairs of people, who are numbered from 0, and each person's x and y.

    On the sphere, positions are longitude and latitude. Without positions, places are made up from the ties.
    """
    pairs = numbered_pairs(ties, "ties")
    places = None if positions is None else _checked(positions, None)
    people = int(pairs.max(initial=0)) + 1 if places is None else len(places)
    if pairs.size and pairs.max() >= people:
        raise ValueError(f"A tie names person {pairs.max()}, and there are positions for only {people:,} people.")
    return _imported(range(people), pairs, places, space, None)


def from_networkx(graph: "networkx.Graph[Node]", pos: Places = None, *, space: Space | None = None) -> Network:
    """A network from a NetworkX graph. Its nodes keep their names, and directed edges become mutual.

    `pos` gives the places: a dictionary by node, an attribute's name, or two names. Otherwise they come from the
    attribute `pos`, from `longitude` and `latitude`, or from `x` and `y`, and failing those they are made up.
    """
    if not hasattr(graph, "adjacency"):
        raise ValueError(f"A {type(graph).__name__} is not a NetworkX graph.")
    numbers = {node: number for number, node in enumerate(graph)}
    ties = [(numbers[a], numbers[b]) for a, b in graph.edges()]
    return _from_graph(list(graph), [graph.nodes[node] for node in graph], ties, graph.graph, pos, space)


def from_igraph(graph: "igraph.Graph", pos: Places = None, *, space: Space | None = None) -> Network:
    """A network from an igraph graph, as `from_networkx` makes one. `pos` may also be a layout.

    Vertices go by their `name` if each has one of its own, and otherwise by their index.
    """
    if not hasattr(graph, "get_edgelist"):
        raise ValueError(f"A {type(graph).__name__} is not an igraph graph.")
    names = graph.vs["name"] if "name" in graph.vs.attributes() else []
    nodes = names if len(set(names) - {None}) == graph.vcount() else range(graph.vcount())
    about = {name: graph[name] for name in graph.attributes()}
    return _from_graph(nodes, [vertex.attributes() for vertex in graph.vs], graph.get_edgelist(), about, pos, space)


def _from_graph(
    nodes: Sequence[Hashable],
    attributes: list[Attributes],
    ties: Iterable[tuple[int, int]],
    about: Attributes,
    pos: Places,
    space: Space | None,
) -> Network:
    if not nodes:
        raise ValueError("The graph has no nodes.")
    is_chosen, is_ours = pos is not None, "link" in about and "space" in about
    pos = pos if is_chosen else _place_attributes({name for own in attributes for name in own})
    places = None if pos is None else _checked(_places(pos, nodes, attributes), nodes)
    names = tuple(name.lower() for name in pos) if _is_two_names(pos) else ()
    if space is None and places is not None:
        is_by_crs = names == ("x", "y") and _core.is_geographic(str(about.get("crs", "")))
        space = "sphere" if names in _DEGREES or is_by_crs else about["space"] if is_ours and not is_chosen else None
    has_cities = is_ours and not is_chosen and all("city" in own for own in attributes)
    cities = np.array([own["city"] for own in attributes], np.uint32) if has_cities else None
    return _imported(nodes, numbered_pairs(ties, "ties"), places, space or "plane", cities)


def _place_attributes(names: set[str]) -> str | tuple[str, str] | None:
    spelt = {name.lower(): name for name in names if isinstance(name, str)}
    if "pos" in spelt:
        return spelt["pos"]
    return next(((spelt[x], spelt[y]) for x, y in [*_DEGREES, ("x", "y")] if x in spelt and y in spelt), None)


def _is_two_names(pos: object) -> TypeGuard[tuple[str, str]]:
    return isinstance(pos, tuple) and len(pos) == 2 and all(isinstance(name, str) for name in pos)


def _places(pos: Places, nodes: Sequence[Hashable], attributes: list[Attributes]) -> object:
    def column(values: Iterable[object], what: str) -> list[object]:
        found = list(values)
        for node, value in zip(nodes, found, strict=True):
            if value is None:
                raise ValueError(f"Node {node!r} has no {what}. Give every node a place, or none.")
        return found

    if isinstance(pos, str):
        return column((own.get(pos) for own in attributes), repr(pos))
    if _is_two_names(pos):
        return list(zip(*(column((own.get(name) for own in attributes), repr(name)) for name in pos), strict=True))
    if isinstance(pos, Mapping):
        return column(map(pos.get, nodes), "place in pos")
    return getattr(pos, "coords", pos)


def _checked(positions: object, nodes: Sequence[Hashable] | None) -> NDArray[np.float64]:
    try:
        places = np.asarray(positions, np.float64)
    except (TypeError, ValueError) as error:
        raise ValueError(f"A place must be two numbers: {error}.") from None
    if places.ndim != 2 or places.shape[1] != 2 or not len(places) or len(places) != len(nodes or places):
        raise ValueError(f"There must be two coordinates for each person, and these have the shape {places.shape}.")
    if (lost := np.flatnonzero(~np.isfinite(places).all(axis=1))).size:
        node = nodes[lost[0]] if nodes else int(lost[0])
        raise ValueError(f"The place of {node!r} is {places[lost[0]].tolist()}, which is not two finite numbers.")
    return places


def _imported(
    nodes: Sequence[Hashable],
    ties: NDArray[np.uint32],
    places: NDArray[np.float64] | None,
    space: str,
    cities: NDArray[np.uint32] | None,
) -> Network:
    if len(nodes) > _MAX_PEOPLE:
        raise ValueError(f"The graph has {len(nodes):,} people, and may have {_MAX_PEOPLE:,}.")
    is_numbered = isinstance(nodes, range) or nodes == list(range(len(nodes)))
    labels = [] if is_numbered else [str(node) for node in nodes]
    columns = (b"" if places is None else places.tobytes(), b"" if cities is None else cities.tobytes(), labels)
    people, edges = _core.tables(len(nodes), *columns, ties.tobytes())
    axes = {"x": "none"} if places is None else {"x": "x", "y": "y"}
    dataset = Dataset(
        files=(("nodes", people.encode()), ("edges", edges.encode())),
        options=json.dumps({"nodes_file": 0, "id": "id", "decimal": "point", "space": space, **axes}),
        people=len(nodes),
        made_up_places=places is None,
        nodes=None if is_numbered else tuple(nodes),
    )
    return network(with_dataset("model=imported", dataset))

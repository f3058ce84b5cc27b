"""Networks from the user's own graphs. They go through the same import as files do in the page."""

import json
from collections.abc import Hashable, Iterable, Sequence
from typing import TYPE_CHECKING, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._dataset import Dataset
from ._network import Network, Space, network
from ._pairs import numbered_pairs
from ._places import Attributes, Places, Pos, checked, places_of, usual_attributes
from ._scenario import warn, with_dataset

if TYPE_CHECKING:
    import igraph
    import networkx

Node = TypeVar("Node", bound=Hashable)

_MAX_PEOPLE = 5_000_000
_MADE_UP = (
    "The graph gives no places, so they were made up from its ties and the seed. "
    "Distances, cities and the success of letters belong to that drawing."
)


def from_arrays(ties: ArrayLike, positions: ArrayLike | None = None, *, space: Space | None = None) -> Network:
    """A network from pairs of people, who are numbered from 0, and each person's x and y.

    On the sphere, positions are longitude and latitude. Without positions, places are made up from the ties.
    """
    pairs = numbered_pairs(ties, "ties")
    places = None if positions is None else checked(positions)
    people = int(pairs.max(initial=0)) + 1 if places is None else len(places.coordinates)
    if pairs.size and pairs.max() >= people:
        raise ValueError(f"A tie names person {pairs.max()}, and there are positions for only {people:,} people.")
    made = _imported(range(people), pairs, places, space, None)
    if places is None and (unused := people - len(np.unique(pairs))):
        warn(
            f"People are numbered from 0 to {people - 1}, and {unused} of them are in no tie. "
            "If these are ids, make a NetworkX graph of them and use from_networkx."
        )
    return made


def from_networkx(graph: "networkx.Graph[Node]", pos: Pos = None, *, space: Space | None = None) -> Network:
    """A network from a NetworkX graph. Its nodes keep their names, and directed edges become mutual.

    `pos` gives the places: a dictionary by node, an attribute's name, or two names. Otherwise they come from the
    attribute `pos`, from `longitude` and `latitude`, or from `x` and `y`. Failing those, or with `pos=False`, they are
    made up.
    """
    if not hasattr(graph, "adjacency"):
        raise ValueError(f"This is {type(graph)}. from_networkx takes a NetworkX graph, and from_igraph an igraph one.")
    numbers = {node: number for number, node in enumerate(graph)}
    ties = [(numbers[a], numbers[b]) for a, b in graph.edges()]
    return _from_graph(list(graph), [graph.nodes[node] for node in graph], ties, graph.graph, pos, space)


def from_igraph(graph: "igraph.Graph", pos: Pos = None, *, space: Space | None = None) -> Network:
    """A network from an igraph graph, as `from_networkx` makes one. `pos` may also be a layout.

    Vertices go by their `name` if each has one of its own, and otherwise by their index.
    """
    if not hasattr(graph, "get_edgelist"):
        raise ValueError(f"This is {type(graph)}. from_igraph takes an igraph graph, and from_networkx a NetworkX one.")
    names = graph.vs["name"] if "name" in graph.vs.attributes() else []
    nodes = names if len(set(names) - {None}) == graph.vcount() else range(graph.vcount())
    about = {name: graph[name] for name in graph.attributes()}
    return _from_graph(nodes, [vertex.attributes() for vertex in graph.vs], graph.get_edgelist(), about, pos, space)


def _from_graph(
    nodes: Sequence[Hashable],
    attributes: list[Attributes],
    ties: Iterable[tuple[int, int]],
    about: Attributes,
    pos: Pos,
    space: Space | None,
) -> Network:
    if not nodes:
        raise ValueError("The graph has no nodes.")
    is_ours = pos is None and "link" in about and "space" in about
    if pos is False or (is_ours and about.get("made_up_places")):
        places = None
    elif pos is not None:
        places = places_of(pos, nodes, attributes)
    elif usual := usual_attributes(attributes):
        try:
            places = places_of(usual, nodes, attributes)
        except ValueError as error:
            raise ValueError(f"{error} Places were read from {usual!r}. Give others as pos, or pos=False.") from None
    else:
        places = None
    cities = None
    if places and is_ours:
        space = space or about["space"]
        if all("city" in own for own in attributes):
            cities = np.array([own["city"] for own in attributes], np.uint32)
    elif places and places.axes == ("x", "y") and _core.is_geographic(str(about.get("crs", ""))):
        space = space or "sphere"
    return _imported(nodes, numbered_pairs(ties, "ties"), places, space, cities)


def _imported(
    nodes: Sequence[Hashable],
    ties: NDArray[np.uint32],
    places: Places | None,
    space: Space | None,
    cities: NDArray[np.uint32] | None,
) -> Network:
    if len(nodes) > _MAX_PEOPLE:
        raise ValueError(f"The graph has {len(nodes):,} people, and may have {_MAX_PEOPLE:,}.")
    ties, notices = _simple(ties)
    if places is None and not len(ties):
        raise ValueError("The graph has neither ties nor places. Places can be made up only from ties.")
    if places is None and space not in (None, "plane"):
        raise ValueError(f"The graph has no places, and those that are made up lie on a plane, not a {space}.")
    is_numbered = isinstance(nodes, range) or nodes == list(range(len(nodes)))
    labels = [] if is_numbered else [str(node) for node in nodes]
    coordinates = places.coordinates.tobytes() if places else b""
    people, edges = _core.tables(
        len(nodes), coordinates, b"" if cities is None else cities.tobytes(), labels, ties.tobytes()
    )
    space = space or ("sphere" if places and places.are_degrees else "plane")
    axes = {"x": "x", "y": "y"} if places else {"x": "none"}
    dataset = Dataset(
        files=(("nodes", people.encode()), ("edges", edges.encode())),
        options=json.dumps({"nodes_file": 0, "id": "id", "decimal": "point", "space": space, **axes}),
        people=len(nodes),
        made_up_places=places is None,
        nodes=None if is_numbered else tuple(nodes),
        notices=tuple(notices if places else [_MADE_UP, *notices]),
    )
    return network(with_dataset("model=imported", dataset))


def _simple(ties: NDArray[np.uint32]) -> tuple[NDArray[np.uint32], list[str]]:
    """Without loops, and with notices of those and of the repeats that the import will merge."""
    kept = ties[ties[:, 0] != ties[:, 1]]
    distinct = len(np.unique(np.sort(kept, axis=1).view(np.uint64)))
    counts = {
        "Ties from a person to themselves were left out": len(ties) - len(kept),
        "Repeated ties, and those in both directions, were merged": len(kept) - distinct,
    }
    return kept, [f"{what}: {count:,}." for what, count in counts.items() if count]

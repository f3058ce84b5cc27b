"""A country as arrays, and as other libraries' graphs."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._job import job
from ._scenario import Scenario, Source, nodes_of
from ._show import Shown

if TYPE_CHECKING:
    import igraph
    import networkx

Space: TypeAlias = Literal["plane", "sphere", "torus"]


@dataclass(frozen=True, eq=False, repr=False)
class Network(Shown):
    """A country's people and ties. A person is a row's number in the arrays."""

    positions: NDArray[np.float64]
    """x and y for each person, or longitude and latitude on the sphere."""
    cities: NDArray[np.int32]
    """Each person's city: 1 for the largest, and 0 for none."""
    ties: NDArray[np.int32]
    """Two people for each tie, the lower number first."""
    space: Space
    fingerprint: str
    notices: list[str]
    """What was merged, left out or made up in taking in a graph of your own."""
    scenario: Scenario
    _kinds: NDArray[np.uint8]
    _kind_words: list[str]

    @property
    def nodes(self) -> Sequence[Hashable]:
        """Each person's node in your own graph, or else their number."""
        return nodes_of(self.scenario) or range(len(self.positions))

    @property
    def kinds(self) -> NDArray[np.object_]:
        """How each tie came about, such as "neighbour"."""
        return np.array(self._kind_words, object)[self._kinds]

    @property
    def _has_made_up_places(self) -> bool:
        return self.scenario._dataset is not None and self.scenario._dataset.made_up_places

    @property
    def _about(self) -> dict[str, object]:
        return {"link": self.scenario.link, "space": self.space, "made_up_places": self._has_made_up_places}

    def to_networkx(self) -> "networkx.Graph[Hashable]":
        """Nodes have `x`, `y` and `city`, and edges `kind`."""
        import networkx

        nodes = self.nodes
        graph: networkx.Graph[Hashable] = networkx.Graph()
        graph.graph.update(self._about)
        people = zip(nodes, self.positions.tolist(), self.cities.tolist(), strict=True)
        graph.add_nodes_from((node, {"x": x, "y": y, "city": city}) for node, (x, y), city in people)
        ties = zip(self.ties.tolist(), self.kinds, strict=True)
        graph.add_edges_from((nodes[a], nodes[b], {"kind": kind}) for (a, b), kind in ties)
        return graph

    def to_igraph(self) -> "igraph.Graph":
        """Vertices have `x`, `y`, `city` and any `name`, and edges `kind`."""
        import igraph

        graph = igraph.Graph(len(self.positions), self.ties.tolist(), graph_attrs=self._about)
        graph.vs["x"], graph.vs["y"] = self.positions.T.tolist()
        graph.vs["city"], graph.es["kind"] = self.cities.tolist(), self.kinds.tolist()
        if nodes := nodes_of(self.scenario):
            graph.vs["name"] = list(nodes)
        return graph

    def _scenario_to_show(self) -> Scenario:
        return self.scenario

    def __repr__(self) -> str:
        place = "in made-up places" if self._has_made_up_places else f"on the {self.space}"
        return f"<Network of {len(self.positions):,} people and {len(self.ties):,} ties, {place}>"


def network(source: Source = "", /, *, progress: bool | None = None, **keys: object) -> Network:
    """Builds the country of a link, and gives it as arrays. `source` and `keys` are as for `Scenario`."""
    scenario = Scenario(source, **keys)
    with job(scenario, progress) as work:
        arrays = _core.network(work)
    dataset = scenario._dataset
    return Network(
        positions=np.frombuffer(arrays["positions"], np.float64).reshape(-1, 2),
        cities=np.frombuffer(arrays["cities"], np.int32),
        ties=np.frombuffer(arrays["ties"], np.int32).reshape(-1, 2),
        space=arrays["space"],
        fingerprint=arrays["fingerprint"],
        notices=list(dataset.imported.notes if dataset.notices is None else dataset.notices) if dataset else [],
        scenario=scenario,
        _kinds=np.frombuffer(arrays["kinds"], np.uint8),
        _kind_words=arrays["kind_words"],
    )

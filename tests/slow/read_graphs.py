"""Reads exports with NetworkX and igraph, and prints what each finds as JSON.

Also saves the network beside the exports, as those libraries write it.
"""

import csv
import json
import sys
from pathlib import Path

import igraph
import networkx as nx


def describe(graph: nx.Graph) -> dict[str, object]:
    return {
        "places": {node: [data["x"], data["y"], data["city"]] for node, data in graph.nodes(data=True)},
        "ties": sorted([*sorted([a, b]), data["kind"]] for a, b, data in graph.edges(data=True)),
        "directed": graph.is_directed(),
    }


def from_tables(folder: Path) -> nx.Graph:
    graph = nx.Graph()
    with (folder / "nodes.csv").open() as nodes, (folder / "edges.csv").open() as edges:
        for row in csv.DictReader(nodes):
            graph.add_node(row["id"], x=float(row["x"]), y=float(row["y"]), city=int(row["city"]))
        graph.add_edges_from((row["source"], row["target"], {"kind": row["kind"]}) for row in csv.DictReader(edges))
    return graph


def main() -> None:
    folder = Path(sys.argv[1])
    graph = from_tables(folder)
    by_igraph = igraph.Graph.Read_GraphML(str(folder / "network.graphml"))
    by_networkx = nx.read_graphml(folder / "network.graphml")
    found = {
        "tables": describe(graph),
        "others": [
            describe(by_networkx),
            describe(nx.read_gexf(folder / "network.gexf")),
            describe(nx.Graph(by_igraph.to_networkx(vertex_attr_hashable="id"))),
        ],
        "links": [by_networkx.graph["link"], by_igraph["link"]],
        "clustering": nx.average_clustering(graph),
        "shortest": nx.average_shortest_path_length(graph),
    }
    nx.write_graphml(graph, folder / "networkx.graphml")
    nx.write_gexf(graph, folder / "networkx.gexf")
    by_igraph.write_graphml(str(folder / "igraph.graphml"))
    print(json.dumps(found))


main()

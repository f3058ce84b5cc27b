"""Saves Zachary's karate club into a folder, in each format as NetworkX, igraph and openpyxl write it.

Prints the club's measures, as NetworkX finds them, as JSON.
"""

import gzip
import json
import sys
import zipfile
from pathlib import Path

import igraph
import networkx as nx
import openpyxl


def write_workbook(graph: nx.Graph, path: Path) -> None:
    workbook = openpyxl.Workbook()
    workbook.active.append(["Notes on the club"])
    ties, people = workbook.create_sheet("Friendships"), workbook.create_sheet("Members")
    for row in [("Source", "Target"), *graph.edges]:
        ties.append(row)
    for row in [("Id", "Name"), *((node, f"Member nº {node}") for node in graph)]:
        people.append(row)
    workbook.save(path)


def main() -> None:
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True)
    graph = nx.karate_club_graph()
    nx.write_gml(graph, folder / "networkx.gml")
    nx.write_graphml(graph, folder / "networkx.graphml.gz")
    nx.write_pajek(graph, folder / "networkx.net")
    nx.write_edgelist(graph, folder / "networkx.edges")
    nx.write_weighted_edgelist(graph, folder / "weighted.txt")
    (folder / "node-link.json").write_text(json.dumps(nx.node_link_data(graph)))
    (folder / "cytoscape.json").write_text(json.dumps(nx.cytoscape_data(graph), indent=1))
    by_igraph = igraph.Graph(list(graph.edges))
    by_igraph.write_gml(str(folder / "igraph.gml"))
    by_igraph.write_pajek(str(folder / "igraph.net"))
    by_igraph.write_adjacency(str(folder / "matrix.txt"))
    (folder / "matrix.txt.gz").write_bytes(gzip.compress((folder / "matrix.txt").read_bytes()))
    write_workbook(graph, folder / "club.xlsx")
    with zipfile.ZipFile(folder / "club.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(folder / "igraph.gml", "club.gml")
        archive.writestr("club.txt", "The members of a karate club,\nand who met whom outside it.\n")
    measures = {"people": len(graph), "ties": graph.size(), "clustering": nx.average_clustering(graph)}
    print(json.dumps({**measures, "shortest": nx.average_shortest_path_length(graph)}))


main()

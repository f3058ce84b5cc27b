import re
import sys

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import sscn


def test_the_arrays_equal_the_commands_export(command, tmp_path):
    command("export", "n=3000", "--out", tmp_path)
    nodes, edges = (pd.read_csv(tmp_path / f"{name}.csv") for name in ("nodes", "edges"))
    network = sscn.network(n=3000)
    assert np.array_equal(network.positions, nodes[["x", "y"]])
    assert np.array_equal(network.cities, nodes.city)
    assert np.array_equal(network.ties, edges[["source", "target"]])
    assert list(network.kinds) == list(edges.kind)


def test_a_million_people_reach_numpy_with_no_python_loop():
    def lines_run(people):
        lines = 0

        def trace(frame, event, _):
            nonlocal lines
            # How often the progress bar is asked depends on the clock.
            lines += event == "line" and frame.f_code.co_name != "show"
            return trace

        sys.settrace(trace)
        try:
            network = sscn.network(n=people, q=0, eps=0, progress=False)
        finally:
            sys.settrace(None)
        assert (network.positions.shape, network.ties.shape) == ((people, 2), (people - 1, 2))
        return lines

    assert lines_run(1_000_000) <= lines_run(10) + 5


@pytest.mark.parametrize("link", ["n=3000", "model=lattice&n=400", "model=baseline&n=500"])
def test_a_country_comes_back_from_both_libraries_as_it_was(link):
    network, report = sscn.network(link), sscn.run(link, from_="any", to="any", lambda_=1)
    graph = network.to_networkx()
    assert nx.average_clustering(graph) == pytest.approx(report.network.clustering)
    assert network.to_igraph().transitivity_avglocal_undirected("zero") == pytest.approx(report.network.clustering)
    for back in (sscn.from_networkx(graph), sscn.from_igraph(network.to_igraph())):
        assert (back.fingerprint, back.space) == (network.fingerprint, network.space)
        assert np.array_equal(back.cities, network.cities)
        assert sscn.run(back, lambda_=1).experiment == report.experiment


def test_letters_on_a_grid_take_the_shortest_way_between_its_own_nodes():
    grid = nx.grid_2d_graph(6, 5)
    pairs = [(a, b) for a in grid for b in grid]
    letters = sscn.route(sscn.from_networkx(grid, {node: node for node in grid}), pairs, lambda_=1)
    assert list(zip(letters["source"], letters["target"], strict=True)) == pairs
    assert letters["hops"].tolist() == [nx.shortest_path_length(grid, a, b) for a, b in pairs]


def test_an_epidemic_starts_at_a_named_node_and_stays_in_its_component():
    graph = nx.union(nx.les_miserables_graph(), nx.path_graph(["=x", 'a,"b"\n', "Zoë"]))
    graph.add_node("alone")
    network = sscn.from_networkx(graph)
    assert "made-up" in repr(network)
    assert nx.utils.edges_equal(network.to_networkx().edges, graph.edges)
    for origin, reached in [("Valjean", 77), ("Zoë", 3), ("alone", 1)]:
        report = sscn.run(network, process="sir", origin=origin, initial=1, beta=100, gamma=0)
        assert report.spread.reached.value == pytest.approx(reached / 81)


def test_whole_numbers_are_names_where_a_graph_has_them_out_of_order():
    network = sscn.from_networkx(nx.path_graph([2, 0, 1]), [(0, 0), (1, 0), (2, 0)])
    assert sscn.route(network, [(2, 1), (0, 1)])["hops"].tolist() == [2, 1]


def test_degrees_are_read_as_the_globe_and_directed_ties_become_mutual():
    streets = nx.MultiDiGraph([(10, 20), (20, 10), (10, 20), (20, 30), (30, 30)], crs="epsg:4326")
    for node, x in zip(streets, (8.1, 8.2, 8.3), strict=True):
        streets.add_node(node, x=x, y=50.0)
    network = sscn.from_networkx(streets)
    assert (network.space, network.ties.tolist()) == ("sphere", [[0, 1], [1, 2]])
    assert [notice[-2:] for notice in network.notices] == ["1.", "2."]
    streets.graph["crs"] = "epsg:32632"
    assert sscn.from_networkx(streets).space == "plane"
    towns = igraph.Graph([(0, 1)], vertex_attrs={"name": ["a", "b"], "Latitude": [1, 2], "Longitude": [100, 101]})
    network = sscn.from_igraph(towns)
    assert (network.space, network.positions.tolist(), network.nodes) == ("sphere", [[100, 1], [101, 2]], ("a", "b"))


def test_a_sweep_takes_and_gives_a_graphs_own_nodes():
    star = sscn.Scenario(sscn.from_networkx(nx.star_graph([3, 0, 1, 2])), process="sir", initial=1, repeats=200)
    table = sscn.sweep(star, vary={"origin": [3, 0]})
    assert table["origin"].tolist() == [3, 0]
    assert table["reached"].tolist() == [sscn.run(star, origin=node).spread.reached.value for node in (3, 0)]


def test_the_names_in_a_data_frame_count_and_not_its_order():
    places = pd.DataFrame({"lat": [1, 2, 3], "lon": [10, 20, 30]}, index=list("abc"))
    network = sscn.from_networkx(nx.path_graph("cab"), places)
    assert (network.space, network.positions.tolist()) == ("sphere", [[30, 3], [10, 1], [20, 2]])
    letters = sscn.route(network, pd.DataFrame({"target": ["a"], "weight": [2], "source": ["b"]}))
    assert (letters["source"][0], letters["target"][0]) == ("b", "a")
    assert sscn.route(network, letters)["hops"].tolist() == [1]


def test_a_saved_graph_keeps_that_its_places_are_made_up(tmp_path):
    graph = nx.path_graph("abc")
    nx.set_node_attributes(graph, "NOUN", "pos")
    with pytest.raises(ValueError, match="pos=False"):
        sscn.from_networkx(graph)
    network = sscn.from_networkx(graph, False)
    nx.write_graphml(network.to_networkx(), tmp_path / "saved.graphml")
    back = sscn.from_networkx(nx.read_graphml(tmp_path / "saved.graphml"))
    assert (back.fingerprint, back.notices) == (network.fingerprint, network.notices)
    assert "made up" in back.notices[0]


def test_ids_that_are_taken_for_numbers_get_a_warning():
    with pytest.warns(UserWarning, match="1 of them are in no tie"):
        sscn.from_arrays([(1, 2), (2, 3)])


def test_any_coordinates_are_kept_exactly():
    places = np.random.default_rng(1).normal(size=(500, 2)) * np.logspace(-9, 9, 500)[:, None]
    network = sscn.from_arrays([], places)
    assert np.array_equal(network.positions, places)
    assert len(sscn.network(network, q=1).ties) >= 250
    ring = igraph.Graph.Ring(5)
    assert sscn.from_igraph(ring, ring.layout_circle()).positions.tolist() == ring.layout_circle().coords


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sscn.run(nx.path_graph(3)), "from_networkx"),
        (lambda: sscn.from_networkx(nx.Graph()), "no nodes"),
        (lambda: sscn.from_networkx(nx.empty_graph(4)), "neither ties nor places"),
        (lambda: sscn.from_networkx(igraph.Graph.Ring(3)), "from_igraph"),
        (lambda: sscn.from_networkx(nx.path_graph("ab"), {"a": (0, 0)}), "Node 'b' has no place"),
        (lambda: sscn.from_networkx(nx.path_graph("ab"), "home"), "Node 'a' has no 'home'"),
        (lambda: sscn.from_networkx(nx.path_graph("ab"), [(0, 0), (1, np.nan)]), "The place of 'b'"),
        (lambda: sscn.from_arrays([(0, 1)], np.zeros((2, 3))), "two coordinates"),
        (lambda: sscn.from_arrays([(0, 2)], np.eye(2)), "names person 2"),
        (lambda: sscn.from_arrays([(0, 10**9)]), "may have 5,000,000"),
        (lambda: sscn.from_arrays([(0, 1)], [(0, 95), (1, 99)], space="sphere"), "latitude"),
        (lambda: sscn.route(sscn.from_networkx(nx.path_graph("ab")), [("a", "c")]), "no node 'c'"),
    ],
)
def test_a_bad_graph_is_a_value_error_that_names_the_cause(call, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        call()

"""Times one job as a researcher would do it in Python, and prints the time, memory and answer as JSON.

Usage: jobs.py JOB FOLDER [ARGUMENT...], where FOLDER holds an export and the pairs.
"""

import hashlib
import json
import resource
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

FOLDER = Path(sys.argv[2])


def timed(work: Callable[[int], object], repeats: int) -> tuple[float, list[object]]:
    seconds, answers = [], []
    for repeat in range(repeats):
        start = time.perf_counter()
        answers.append(work(repeat))
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds), answers


def load(name: str = "country") -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Places, cities and ties."""
    nodes = np.loadtxt(FOLDER / name / "nodes.csv", delimiter=",", skiprows=1)
    ties = np.loadtxt(FOLDER / name / "edges.csv", delimiter=",", skiprows=1, usecols=(0, 1), dtype=np.int64)
    return np.ascontiguousarray(nodes[:, 1:3]), nodes[:, 3], ties


def generation(people: str, tuning: str, repeats: str) -> tuple[float, object]:
    """The answer is the number of ties that the same rule makes on our tree."""
    from generate import befriend, generate

    generate(1000, 0, tuning == "tuned")
    seconds, _ = timed(lambda seed: len(generate(int(people), seed, tuning == "tuned")[1]), int(repeats))
    places, _, ties = load("tree")
    return seconds, len(befriend(places, np.concatenate([[-1], ties[:, 0]]), 5, tuning == "tuned")[1]) // 2


def letters(weight: str) -> tuple[float, object]:
    from generate import adjacency
    from letters import route

    places, _, ties = load()
    rows = adjacency(len(places), ties[:, 0], ties[:, 1])
    pairs = np.fromfile(FOLDER / "pairs.bin", np.int32).reshape(-1, 2)
    route(places, *rows, pairs[:1000], float(weight))
    seconds, answers = timed(lambda _: route(places, *rows, pairs, float(weight)), 3)
    return seconds, hashlib.sha256(answers[0].tobytes()).hexdigest()


def america(acquaintances: str, letters: str, cache: str) -> tuple[float, object]:
    """The answer is the mean hops. With a warm cache, the towns are in order before the clock starts."""
    from america import empty_orders, load_towns, send

    names, people, places = load_towns()
    ends, kept = (names.index("Omaha,NE"), names.index("Boston,MA")), empty_orders(len(names))
    send(people, places, kept, ends, int(acquaintances), 8 * int(letters) if cache == "warm" else 1)

    def mean_hops(_: int) -> float:
        orders = kept if cache == "warm" else empty_orders(len(names))
        hops = send(people, places, orders, ends, int(acquaintances), int(letters))
        return hops[hops >= 0].mean()

    seconds, answers = timed(mean_hops, 3)
    return seconds, statistics.mean(answers)


def textbook(model: str, people: str, repeats: str) -> tuple[float, object]:
    """igraph's own generators, at a mean degree of 10. The answer is the number of ties."""
    import igraph

    n = int(people)
    generate = {
        "ring": lambda: igraph.Graph.Watts_Strogatz(1, n, 5, 0.1),
        "random": lambda: igraph.Graph.Erdos_Renyi(n, m=5 * n),
        "preferential": lambda: igraph.Graph.Barabasi(n, 5),
    }[model]
    # Without this, each of its random numbers is a call to Python.
    igraph.set_random_number_generator(None)
    seconds, answers = timed(lambda _: generate().ecount(), int(repeats))
    return seconds, answers[0]


def graph_of(library: str, people: int, ties: np.ndarray) -> object:
    if library == "igraph":
        import igraph

        return igraph.Graph(people, ties)
    import networkit

    networkit.setNumberOfThreads(1)
    graph = networkit.Graph(people)
    for a, b in ties.tolist():
        graph.addEdge(a, b)
    return graph


def distances(library: str) -> tuple[float, object]:
    """Every pair, once: there is too much work for a warm-up to matter."""
    import networkit

    places, cities, ties = load()
    graph, sources, targets = graph_of(library, len(places), ties), *(np.flatnonzero(cities == c) for c in (2, 1))

    def total(batch: np.ndarray) -> float:
        if library == "igraph":
            return float(np.sum(graph.distances(batch, targets)))
        searches = (networkit.distance.BFS(graph, source, storePaths=False).run() for source in batch)
        return sum(float(np.asarray(search.getDistances(asarray=True))[targets].sum()) for search in searches)

    seconds, totals = timed(lambda _: sum(map(total, np.array_split(sources, 60))), 1)
    return seconds, totals[0] / (len(sources) * len(targets))


def clustering(library: str) -> tuple[float, object]:
    import networkit

    places, _, ties = load()
    graph = graph_of(library, len(places), ties)

    def mean(_: int) -> float:
        if library == "igraph":
            return graph.transitivity_avglocal_undirected(mode="zero")
        return float(np.mean(networkit.centrality.LocalClusteringCoefficient(graph, turbo=True).run().scores()))

    seconds, answers = timed(mean, 9)
    return seconds, answers[0]


def layout(name: str) -> tuple[float, object]:
    places, _, ties = load(name)
    graph = graph_of("igraph", len(places), ties)
    return timed(lambda _: graph.layout_fruchterman_reingold(grid=True), 1)[0], None


def epidemic(process: str, repeats: str) -> tuple[float, object]:
    """The answers are each run's share ever ill (SIR) or ill at the horizon (SIS), from around person 0."""
    import EoN
    import networkx as nx

    places, _, ties = load()
    graph = nx.Graph(ties.tolist())
    first = np.argsort(((places - places[0]) ** 2).sum(axis=1))[:10].tolist()

    def share(_: int) -> float:
        simulate = EoN.fast_SIR if process == "sir" else EoN.fast_SIS
        _, susceptible, *_ = simulate(graph, 0.4, 1.0, initial_infecteds=first, tmax=20)
        return 1 - susceptible[-1] / len(places)

    return timed(share, int(repeats))


def command(repeats: str, *words: str) -> tuple[float, object]:
    """Our own command, here because Python can read a child's peak memory."""
    seconds, _ = timed(lambda _: subprocess.run(words, check=True, stdout=subprocess.DEVNULL), int(repeats))
    return seconds, None


def main() -> None:
    known = (generation, letters, america, textbook, distances, clustering, layout, epidemic, command)
    jobs = {job.__name__: job for job in known}
    seconds, answer = jobs[sys.argv[1]](*sys.argv[3:])
    peak = resource.getrusage(resource.RUSAGE_CHILDREN if sys.argv[1] == "command" else resource.RUSAGE_SELF).ru_maxrss
    print(json.dumps({"seconds": seconds, "bytes": peak * (1 if sys.platform == "darwin" else 1024), "answer": answer}))


main()

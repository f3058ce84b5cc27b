"""The revised model without relocation, in Numba and SciPy."""

import numpy as np
from numba import njit
from scipy.spatial import cKDTree


@njit(cache=False)
def grow(people: int, r: float, pioneers: float, seed: int) -> tuple[np.ndarray, np.ndarray]:
    np.random.seed(seed)
    places = np.zeros((people, 2))
    parent = np.full(people, -1, np.int32)
    child, sibling, degree = parent.copy(), parent.copy(), np.zeros(people, np.int32)
    for newcomer in range(1, people):
        host = np.random.randint(newcomer)
        if degree[host] > 0 and np.random.random() < r * (1 - np.exp(-newcomer / pioneers)):
            contact = child[host]
            for _ in range(np.random.randint(degree[host])):
                contact = sibling[contact]
            host, length = (parent[host] if contact < 0 else contact), 1.0
        else:
            length = np.sqrt(people) ** np.random.random()
        angle = 2 * np.pi * np.random.random()
        places[newcomer, 0] = places[host, 0] + length * np.cos(angle)
        places[newcomer, 1] = places[host, 1] + length * np.sin(angle)
        parent[newcomer], sibling[newcomer], child[host] = host, child[host], newcomer
        degree[host] += 1
        degree[newcomer] = 1
    return places, parent


@njit(cache=False)
def adjacency(people: int, sources: np.ndarray, targets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Compressed rows by counting sort, without repeated ties."""
    starts = np.zeros(people + 1, np.int64)
    for tie in range(len(sources)):
        starts[sources[tie] + 1] += 1
        starts[targets[tie] + 1] += 1
    starts = np.cumsum(starts)
    free, contacts = starts.copy(), np.empty(starts[-1], np.int32)
    for tie in range(len(sources)):
        a, b = sources[tie], targets[tie]
        contacts[free[a]], contacts[free[b]] = b, a
        free[a] += 1
        free[b] += 1
    seen_by, kept = np.full(people, -1, np.int32), 0
    for person in range(people):
        first, starts[person] = starts[person], kept
        for entry in range(first, free[person]):
            if seen_by[contacts[entry]] != person:
                seen_by[contacts[entry]] = person
                contacts[kept] = contacts[entry]
                kept += 1
    starts[people] = kept
    return starts, contacts[:kept]


def befriend(places: np.ndarray, parent: np.ndarray, q: int, tuned: bool) -> tuple[np.ndarray, np.ndarray]:
    """`tuned` builds a sliding-midpoint tree and queries in its order, which few users know to do."""
    people = len(places)
    tree = cKDTree(places, balanced_tree=not tuned)
    order = tree.indices if tuned else np.arange(people)
    nearest = tree.query(places[order], q + 1)[1][:, 1:]
    sources = np.concatenate([np.arange(1, people), np.repeat(order, q)])
    return adjacency(people, sources, np.concatenate([parent[1:], nearest.ravel()]))


def generate(people: int, seed: int, tuned: bool) -> tuple[np.ndarray, np.ndarray]:
    return befriend(*grow(people, 0.8, 25.0, seed), 5, tuned)

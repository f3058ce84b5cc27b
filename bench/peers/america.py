"""Letters among the towns of the United States, in Numba. Contacts are drawn when a letter reaches their owner."""

from pathlib import Path

import numpy as np
from numba import njit

TABLE = Path(__file__).parents[2] / "crate/src/towns/us.tsv"


def load_towns() -> tuple[list[str], np.ndarray, np.ndarray]:
    """Each town's name, people and place on the unit sphere."""
    rows = [line.split("\t") for line in TABLE.read_text("utf-8").splitlines() if not line.startswith("#")]
    longitude, latitude = np.radians([[float(row[3]), float(row[4])] for row in rows]).T
    places = np.stack([np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)], 1)
    return [f"{row[0]},{row[1]}" for row in rows], np.array([int(row[2]) for row in rows]), places


def empty_orders(towns: int) -> tuple[np.ndarray, np.ndarray]:
    """For each town, the others by distance and their running population. A row takes memory once it is filled."""
    return np.zeros((towns, towns), np.int16), np.zeros((towns, towns), np.int32)


@njit(cache=False)
def squared_chords(places: np.ndarray, town: int) -> np.ndarray:
    x, y, z = places[town]
    return (places[:, 0] - x) ** 2 + (places[:, 1] - y) ** 2 + (places[:, 2] - z) ** 2


@njit(cache=False, inline="always")
def fractions(state: np.uint64) -> tuple[np.uint64, float, float]:
    """SplitMix64's next state, and two fractions from its word."""
    state += np.uint64(0x9E3779B97F4A7C15)
    word = (state ^ (state >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    word = (word ^ (word >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    word ^= word >> np.uint64(31)
    return state, (word >> np.uint64(32)) / 2.0**32, (word & np.uint64(0xFFFFFFFF)) / 2.0**32


@njit(cache=False, fastmath=True)
def send(
    people: np.ndarray,
    places: np.ndarray,
    orders: tuple[np.ndarray, np.ndarray],
    ends: tuple[int, int],
    acquaintances: int,
    letters: int,
) -> np.ndarray:
    """The hops of each letter from one town to another, or -1 if it gets stuck."""
    (order, running), (start, goal) = orders, ends
    sides, log_people = np.ceil(np.sqrt(people)).astype(np.int64), np.log(people.sum())
    to_goal, hops = squared_chords(places, goal), np.zeros(letters, np.int64)
    for letter in range(letters):
        town, index = start, np.random.randint(people[start])
        target = np.random.randint(people[goal])
        target_y, target_x = divmod(target, sides[goal])
        while town != goal or index != target:
            if town != goal and running[town, 0] == 0:
                order[town] = np.argsort(squared_chords(places, town))
                running[town] = np.cumsum(people[order[town]])
            side, own = sides[town], people[town]
            y, x = divmod(index, side)
            # In the target's town distances are squared steps, shifted below every chord.
            best = to_goal[town] if town != goal else (x - target_x) ** 2 + (y - target_y) ** 2 - 1e9
            chosen_town, chosen = -1, -1
            state = np.uint64(town * 10_000_000 + index) * np.uint64(0xD1342543DE82EF95)
            nth = -4 if town == goal else 0
            while nth < acquaintances:
                state, u, v = fractions(state)
                rank = np.exp(u * log_people)
                nth += 1
                if nth > 0 and rank >= own:
                    if town == goal:
                        continue
                    other = order[town, np.searchsorted(running[town], int(rank), side="right")]
                    contact = int(v * people[other])
                    row, column = divmod(contact, sides[other])
                else:
                    steps = max(1.0, np.sqrt(rank / np.pi)) if nth > 0 else 1.0
                    angle = 2 * np.pi * (v if nth > 0 else nth / 4)
                    column, row = x + round(steps * np.cos(angle)), y + round(steps * np.sin(angle))
                    other, contact = town, row * side + column
                    if not (0 <= column < side and 0 <= contact < own):
                        nth -= nth > 0
                        continue
                gap = to_goal[other] if other != goal else (column - target_x) ** 2 + (row - target_y) ** 2 - 1e9
                if gap < best:
                    best, chosen_town, chosen = gap, other, contact
            if chosen < 0:
                hops[letter] = -1
                break
            town, index = chosen_town, chosen
            hops[letter] += 1
    return hops

"""The mixed strategy in Numba."""

import numpy as np
from numba import njit

DELIVERED, STUCK, LOOP = range(3)


@njit(cache=False)
def route(places: np.ndarray, starts: np.ndarray, contacts: np.ndarray, pairs: np.ndarray, weight: float) -> np.ndarray:
    """Each letter's outcome and hops."""
    answers = np.zeros((len(pairs), 2), np.uint32)
    held_by = np.full(len(places), -1, np.int32)
    degree = np.diff(starts).astype(np.float64)
    for letter in range(len(pairs)):
        holder, target = pairs[letter, 0], pairs[letter, 1]
        x, y = places[target, 0], places[target, 1]
        outcome, hops = DELIVERED, 0
        while holder != target and outcome == DELIVERED:
            held_by[holder] = letter
            own = np.sqrt((places[holder, 0] - x) ** 2 + (places[holder, 1] - y) ** 2)
            best, chosen = 1.0, -1
            for entry in range(starts[holder], starts[holder + 1]):
                contact = contacts[entry]
                if contact == target:
                    chosen = contact
                    break
                away = np.sqrt((places[contact, 0] - x) ** 2 + (places[contact, 1] - y) ** 2)
                score = weight * (own / away) + (1 - weight) * (degree[contact] / degree[holder])
                if score > best or (score == best and contact < chosen):
                    best, chosen = score, contact
            if chosen < 0:
                outcome = STUCK
            else:
                holder, hops = chosen, hops + 1
                outcome = LOOP if held_by[holder] == letter else DELIVERED
        answers[letter, 0], answers[letter, 1] = outcome, hops
    return answers

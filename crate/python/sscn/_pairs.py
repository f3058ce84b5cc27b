"""Pairs of people, as the core takes them."""

from collections.abc import Iterable, Mapping
from typing import cast

import numpy as np
from numpy.typing import NDArray

from ._dataset import Dataset


def numbered_pairs(pairs: object, what: str, dataset: Dataset | None = None) -> NDArray[np.uint32]:
    refusal = ValueError(
        f"{what} must be pairs of people, as in [(10, 20), (30, 40)], or a table with source and target."
    )
    names: Iterable[object] = getattr(pairs, "keys", tuple)()
    if "source" in names and "target" in names:
        table = cast(Mapping[str, Iterable[object]], pairs)
        pairs = list(zip(table["source"], table["target"], strict=True))
    if isinstance(pairs, str) or not isinstance(pairs, Iterable):
        raise refusal
    # A data frame would otherwise give the names of its columns.
    rows = np.asarray(pairs) if hasattr(pairs, "__array__") else list(pairs)
    if dataset and dataset.nodes is not None:
        if not all(isinstance(row, tuple | list | np.ndarray) and len(row) == 2 for row in rows):
            raise refusal
        rows = [(dataset.number_of(source), dataset.number_of(target)) for source, target in rows]
    try:
        numbers = np.asarray(rows) if len(rows) else np.empty((0, 2), int)
    except (TypeError, ValueError):
        raise refusal from None
    if numbers.ndim != 2 or numbers.shape[1] != 2:
        raise refusal
    if numbers.dtype.kind not in "iu":
        raise ValueError(f"{what} must hold whole numbers: people are numbered from 0.")
    if (strangers := numbers[(numbers < 0) | (numbers >= 2**31)]).size:
        raise ValueError(f"There is no person {strangers[0]}: people are numbered from 0.")
    return numbers.astype(np.uint32)

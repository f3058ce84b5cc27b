"""A user's own network, as the files that the core imports."""

import json
from base64 import b64decode, b64encode
from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property

from . import _core


@dataclass(frozen=True)
class Dataset:
    files: tuple[tuple[str, bytes], ...]
    options: str
    """How the files are to be read, as JSON."""
    people: int
    made_up_places: bool
    nodes: tuple[Hashable, ...] | None = None
    """What the user calls each person, unless that is their number."""
    notices: tuple[str, ...] | None = None
    """In the words of graphs, where those of files would not fit."""

    @cached_property
    def imported(self) -> _core.Imported:
        return _core.Imported(list(self.files), self.options)

    @cached_property
    def _numbers(self) -> dict[object, int]:
        return {node: number for number, node in enumerate(self.nodes or ())}

    def number_of(self, node: object) -> int:
        try:
            return self._numbers[node]
        except (KeyError, TypeError):
            raise ValueError(f"There is no node {node!r} in this graph.") from None

    def __reduce__(self) -> tuple[type["Dataset"], tuple[object, ...]]:
        return Dataset, (self.files, self.options, self.people, self.made_up_places, self.nodes, self.notices)

    def to_json(self) -> str:
        """In the form in which the page saves a run's files."""
        files = [{"name": name, "base64": b64encode(contents).decode()} for name, contents in self.files]
        facts = {"people": self.people, "madeUpPlaces": self.made_up_places}
        return json.dumps({"files": files, "options": json.loads(self.options), **facts})

    @staticmethod
    def from_json(text: str) -> "Dataset":
        stored = json.loads(text)
        files = tuple((file["name"], b64decode(file["base64"])) for file in stored["files"])
        return Dataset(files, json.dumps(stored["options"]), stored["people"], stored.get("madeUpPlaces", False))

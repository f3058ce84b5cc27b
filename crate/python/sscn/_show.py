"""Showing a run in a notebook. The widget's libraries are slow to import, so they wait until one is shown."""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import TYPE_CHECKING

from ._scenario import Scenario, Source

if TYPE_CHECKING:
    from ._simulator import Simulator


def show(source: Source = "", /, **keys: object) -> "Simulator":
    """The live simulator, as a notebook widget. Its `link` follows what the reader changes, and can be set.

    Give it to `run`, `network` or the others to go on from what it shows.
    """
    from ._simulator import Simulator

    return Simulator(Scenario(source, **keys))


class Shown(ABC):
    @abstractmethod
    def _scenario_to_show(self) -> Scenario: ...

    @cached_property
    def simulator(self) -> "Simulator":
        """The widget that a notebook shows for this."""
        return show(self._scenario_to_show())

    def _repr_mimebundle_(self, **_: object) -> dict[str, object]:
        view = {"version_major": 2, "version_minor": 1, "model_id": self.simulator.model_id}
        return {"application/vnd.jupyter.widget-view+json": view}

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "simulator"}

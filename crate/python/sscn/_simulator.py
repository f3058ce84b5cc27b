"""The notebook widget around <sscn-sim>. Its other half is `web/src/widget.ts`."""

from pathlib import Path
from typing import TypedDict

import anywidget
import traitlets

from ._dataset import Dataset
from ._scenario import Scenario, with_dataset


class _Proposal(TypedDict):
    value: str


class Simulator(anywidget.AnyWidget):
    _esm = Path(__file__).with_name("widget.js").read_text(encoding="utf-8")

    link = traitlets.Unicode().tag(sync=True)
    """The run on show."""
    _files = traitlets.Unicode().tag(sync=True)

    def __init__(self, scenario: Scenario) -> None:
        files = scenario._dataset.to_json() if scenario._dataset else ""
        self._given = (files, scenario._dataset)
        super().__init__(link=scenario.link, _files=files)

    @traitlets.validate("link")
    def _canonical(self, proposal: _Proposal) -> str:
        return with_dataset(proposal["value"], None).link

    @property
    def scenario(self) -> Scenario:
        """The run on show, with any files that the reader has dropped in."""
        if self._files != self._given[0]:
            self._given = (self._files, Dataset.from_json(self._files) if self._files else None)
        return with_dataset(self.link, self._given[1])

    def __repr__(self) -> str:
        return f"<Simulator {self.link}>"

"""Spatial social networks and Milgram's small-world experiment.

A link is a run: it gives the same numbers here, in the page and in the `sscn` command.

>>> import sscn
>>> sscn.run("seed=7", n=1000, q=0, eps=0).network.ties
999
"""

from importlib.metadata import version

from ._graphs import from_arrays, from_igraph, from_networkx
from ._network import Network, network
from ._results import Estimate, Figure, Report, Table
from ._scenario import Scenario
from ._show import show
from ._studies import FIGURES, figure, route, run, sweep

__version__ = version("sscn")
__all__ = [
    "FIGURES",
    "Estimate",
    "Figure",
    "Network",
    "Report",
    "Scenario",
    "Table",
    "figure",
    "from_arrays",
    "from_igraph",
    "from_networkx",
    "network",
    "route",
    "run",
    "show",
    "sweep",
]

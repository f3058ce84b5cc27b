"""What the core is given for a piece of work, with a progress bar that appears if the work takes long."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic
from typing import TYPE_CHECKING, NoReturn

from . import _core
from ._scenario import Scenario

if TYPE_CHECKING:
    from tqdm import tqdm

_QUIET_SECONDS = 1


class _Bar:
    def __init__(self, is_wanted: bool | None) -> None:
        self.is_wanted = is_wanted
        self.start = monotonic()
        self.bar: tqdm[NoReturn] | None = None

    def show(self, done: int, total: int) -> None:
        if self.is_wanted is False or monotonic() < self.start + _QUIET_SECONDS:
            return
        if self.bar is None:
            # Most calls never need it, and it is slow to import.
            from tqdm.auto import tqdm

            disable = False if self.is_wanted else None
            self.bar = tqdm(desc="sscn", initial=done, total=total or None, leave=False, disable=disable)
        self.bar.total = total or None
        self.bar.update(done - self.bar.n)


@contextmanager
def job(
    scenario: Scenario, progress: bool | None
) -> Iterator[tuple[str, _core.Imported | None, Callable[[int, int], None]]]:
    bar = _Bar(progress)
    try:
        yield scenario.link, scenario._dataset.imported if scenario._dataset else None, bar.show
    finally:
        if bar.bar is not None:
            bar.bar.close()

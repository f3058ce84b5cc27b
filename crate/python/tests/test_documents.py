import re
from pathlib import Path

import nbclient
import nbformat

ROOT = Path(__file__).parents[3]


def test_the_assignment_runs_and_its_answers_hold():
    notebook = nbformat.read(ROOT / "crate/python/assignment.ipynb", as_version=4)
    # What the text around each computed answer says.
    checks = """
assert shortest.mean() < 7 < greedy.hops.mean()
assert by_eps.hops.is_monotonic_decreasing
assert shuffled.experiment.forward.success.value < 0.01 and shuffled_paths.mean() < shortest.mean()
assert 10 <= enough <= 2000 and by_acquaintances.hops.is_monotonic_decreasing
assert reached["degree"] < reached["acquaintance"] < reached["random"]
"""
    notebook.cells.append(nbformat.v4.new_code_cell(checks))
    nbclient.NotebookClient(notebook, store_widget_state=False).execute()


def test_the_manuals_examples_run():
    manual = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```python\n(.*?)```", manual, re.DOTALL)
    names = {}
    for block in blocks:
        exec(block, names)
    assert len(blocks) > 3 and names["letters"]["outcome"][0] == "delivered"

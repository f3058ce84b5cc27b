import dataclasses
import io
import json
import pickle
import re

import numpy as np
import pandas as pd
import pytest
import sscn
from distributed import Client, LocalCluster

SMALL = "seed=7&n=6000&pairs=3000"


def read_csv(text, **options):
    return pd.read_csv(io.StringIO(text), **options)


def test_keywords_mean_what_the_links_keys_do():
    keys = {"seed": "a&b", "n": 1e3, "eps": np.float64(0.1), "lambda_": 1, "from_": "any", "q": None}
    assert sscn.Scenario("q=9", **keys) == sscn.Scenario("seed=a%26b&n=1000&eps=0.1&lambda=1&from=any")
    swept = sscn.Scenario(vary={"lambda_": np.array([0.5, 0.9])}, seeds=np.arange(1, 4))
    assert swept == sscn.Scenario("vary=lambda=0.5,0.9&seeds=1..3")
    assert sscn.Scenario(sscn.Scenario(n=100), model="ring") == sscn.Scenario(model="ring", n=100)
    for model in ("ring", "america"):
        assert sscn.Scenario(sscn.Scenario(model=model), model=None) == sscn.Scenario()
    assert sscn.Scenario(sscn.Scenario(process="sir"), beta=1) == sscn.Scenario(process="sir", beta=1)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sscn.run(eps=2), "eps=2 is not allowed: eps must be a number from 0 to 1."),
        (lambda: sscn.run("n=20.000"), "could mean"),
        (lambda: sscn.run(lamda=1), "Did you mean lambda_?"),
        (lambda: sscn.run(model="imported"), "a link cannot hold the files"),
        (lambda: sscn.run(42), "neither a link nor a network"),
        (lambda: sscn.figure("nope"), "There is no figure"),
        (lambda: sscn.figure(sscn.Scenario(), "degrees"), "name comes first"),
        (lambda: sscn.run(seed=7.0), "whole number or text"),
        (lambda: sscn.sweep(seeds=[1, 5]), "range(1, 21)"),
        (lambda: sscn.sweep(vary={"q": [1], "eps": [0]}), "one key"),
        (lambda: sscn.route(SMALL, [(0, 6000)]), "There is no person 6000"),
        (lambda: sscn.route(SMALL, [(0, -1)]), "There is no person -1"),
        (lambda: sscn.route(SMALL, [(0, 1.5)]), "whole numbers"),
        (lambda: sscn.route(SMALL, (0, 1)), "pairs of people"),
        (lambda: sscn.network(model="america"), "america"),
    ],
)
def test_bad_input_is_a_value_error_that_names_the_cause(call, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        call()


def test_a_links_notice_is_a_warning_at_the_users_line():
    with pytest.warns(UserWarning, match="colour") as caught:
        sscn.run("n=10&colour=red")
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("name", ["degrees", "race"])
def test_a_figure_equals_the_commands(command, name):
    figure = sscn.figure(name, SMALL, seeds=range(1, 3))
    fields = dataclasses.asdict(figure)
    del fields["scenario"]
    assert fields == json.loads(command("figure", name, SMALL, "--seeds", "1..2"))
    rows = read_csv(command("figure", name, SMALL, "--seeds", "1..2", "--format", "csv"))
    columns = ["series", "y", "low", "high", "band_low", "band_high"]
    pd.testing.assert_frame_equal(pd.DataFrame(figure.points)[columns], rows[rows.chart != "claims"][columns])
    assert list(pd.DataFrame(figure.claims).key) == list(rows[rows.chart == "claims"].series)


def test_letters_equal_the_commands(command):
    pairs = pd.DataFrame(np.random.default_rng(1).integers(0, 6000, (70_000, 2)), columns=["source", "target"])
    expected = read_csv(command("route", f"{SMALL}&dropout=0.1", "--pairs", "-", stdin=pairs.to_csv(index=False)))
    pd.testing.assert_frame_equal(pd.DataFrame(sscn.route(SMALL, pairs, dropout=0.1)), expected)
    assert pd.DataFrame(sscn.route(SMALL, [])).shape == (0, 4)


def test_a_sweep_equals_the_commands(command):
    table = pd.DataFrame(sscn.sweep(SMALL, vary={"n": [1, 3000]}, seeds=range(1, 3)))
    expected = read_csv(command("sweep", SMALL, "--vary", "n=1,3000", "--seeds", "1..2"), dtype={"fingerprint": str})
    pd.testing.assert_frame_equal(table, expected, check_dtype=False, check_exact=True)
    assert [table[name].dtype.kind for name in ("seed", "n", "people", "dropout", "success")] == list("iiiff")


def test_a_sweeps_text_is_as_it_was_given():
    table = sscn.sweep(n=10, seed="=1.5", strategy="formula", score="-distance")
    assert (table["seed"][0], table["score"][0]) == ("=1.5", "-distance")
    for scores in (["min(contacts, 5)"], ["-distance", "max(1, 2)"]):
        assert sscn.sweep(n=10, strategy="formula", vary={"score": scores})["score"].tolist() == scores
    assert sscn.sweep(n=10, seeds=range(2**63 - 1, 2**63 + 1))["seed"].tolist() == [2**63 - 1, 2**63]


def test_results_pickle_also_once_they_have_been_shown():
    own = sscn.from_arrays([(0, 1), (1, 2)])
    for thing in [sscn.Scenario(SMALL), sscn.run(own), sscn.figure("degrees", SMALL)]:
        getattr(thing, "simulator", None)
        assert pickle.loads(pickle.dumps(thing)) == thing
    assert sscn.run(pickle.loads(pickle.dumps(own))) == sscn.run(own)


def test_a_sweep_on_two_dask_workers_equals_the_serial_table():
    study = sscn.Scenario(SMALL, lambda_=1, vary={"eps": [0, 0.05, 0.1]})
    parts = [sscn.Scenario(study, seeds=range(first, first + 2)) for first in range(1, 9, 2)]
    options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(**options) as cluster, Client(cluster) as client:
        workers = list(client.nthreads())
        futures = [client.submit(sscn.sweep, part, workers=workers[index % 2]) for index, part in enumerate(parts)]
        table = pd.concat(map(pd.DataFrame, client.gather(futures)), ignore_index=True)
    pd.testing.assert_frame_equal(table, pd.DataFrame(sscn.sweep(study, seeds=range(1, 9))), check_exact=True)

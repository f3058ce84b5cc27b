"""The tests run on an installed `sscn`, and compare it with the command that SSCN_COMMAND names."""

import os
import subprocess

import pytest


@pytest.fixture(scope="session")
def command():
    def output(*words, stdin=None):
        words = [os.environ["SSCN_COMMAND"], *map(str, words)]
        return subprocess.run(words, input=stdin, capture_output=True, check=True, encoding="utf-8").stdout

    return output

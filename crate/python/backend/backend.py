"""Maturin's build backend, with the notebook's simulator bundled first."""

import os
import shutil
import subprocess
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import maturin
from maturin import (
    get_requires_for_build_editable,
    get_requires_for_build_sdist,
    get_requires_for_build_wheel,
    prepare_metadata_for_build_wheel,
)

__all__ = [
    "build_editable",
    "build_sdist",
    "build_wheel",
    "get_requires_for_build_editable",
    "get_requires_for_build_sdist",
    "get_requires_for_build_wheel",
    "prepare_metadata_for_build_wheel",
]

# Maturin would warn that it is not the backend.
os.environ["MATURIN_NO_MISSING_BUILD_BACKEND_WARNING"] = "1"


def bundle_simulator() -> None:
    # An sdist comes with it, and so needs only Rust.
    if (Path(__file__).parents[1] / "PKG-INFO").exists():
        return
    node = shutil.which("node")
    if node is None:
        raise SystemExit("Building sscn from source needs Node, for its simulator: https://nodejs.org")
    subprocess.run([node, Path(__file__).parents[3] / "scripts/build.mjs", "--widget"], check=True)


def build_sdist(sdist_directory: str, config_settings: Mapping[str, Any] | None = None) -> str:
    bundle_simulator()
    return maturin.build_sdist(sdist_directory, config_settings)


def build_wheel(
    wheel_directory: str, config_settings: Mapping[str, Any] | None = None, metadata_directory: str | None = None
) -> str:
    bundle_simulator()
    return maturin.build_wheel(wheel_directory, config_settings, metadata_directory)


def build_editable(
    wheel_directory: str, config_settings: Mapping[str, Any] | None = None, metadata_directory: str | None = None
) -> str:
    bundle_simulator()
    return maturin.build_editable(wheel_directory, config_settings, metadata_directory)

name: Wheels

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  wheel:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Zig links against an old glibc, so that the wheel also suits old clusters.
          - { system: ubuntu-latest, options: --zig --compatibility manylinux2014 }
          - { system: macos-latest, options: --target universal2-apple-darwin }
          - { system: windows-latest, options: "" }
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - if: runner.os == 'macOS'
        run: rustup target add x86_64-apple-darwin aarch64-apple-darwin
      - run: npm run build -- --widget
      - run: pip install 'maturin[zig]>=1.10,<2'
      - run: maturin build --release --manifest-path crate/python/Cargo.toml --out wheels ${{ matrix.options }}
      - run: pip install wheels/*.whl && python crate/python/tests/stored_links.py
      - uses: actions/upload-artifact@v6
        with:
          name: wheel-${{ matrix.system }}
          path: wheels

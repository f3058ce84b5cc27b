name: Set up
description: Node, Python and Rust in fixed versions, so that a new lint or a new default cannot stop a release

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: 24
    - uses: actions/setup-python@v6
      with:
        python-version: "3.11"
    - shell: bash
      env:
        RUST: 1.95.0
      run: |
        rustup toolchain install "$RUST" --no-self-update --profile minimal --component clippy,rustfmt --target wasm32-unknown-unknown
        rustup default "$RUST"
    - uses: actions/cache@v6
      with:
        path: ~/.cache/sscn
        key: ${{ github.job }}-${{ runner.os }}-${{ runner.arch }}-${{ hashFiles('Cargo.lock', 'tests/requirements.txt', '.github/actions/**') }}

name: Release

# Run by hand, it builds everything and releases nothing.
on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    uses: ./.github/workflows/test.yml
    with:
      systems: '["ubuntu-24.04"]'

  sources:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - if: github.ref_type == 'tag'
        name: Check that the tag names the version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version package.json)"
      - uses: ./.github/actions/set-up
      - run: npm run build
      - run: mkdir release && cp dist/sscn.html release && cd dist && zip -r ../release/sscn-site.zip .
      - run: npm pack --pack-destination release
      - run: pip install 'build>=1.2,<2' && python -m build --sdist --outdir release crate/python
      - uses: actions/upload-artifact@v6
        with:
          name: release-sources
          path: release

  wheel:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Zig links against an old glibc, so that the wheel also suits old clusters.
          - { system: ubuntu-24.04, options: --zig --compatibility manylinux2014 }
          - { system: ubuntu-24.04-arm, options: --zig --compatibility manylinux2014 }
          - { system: macos-15, options: --target universal2-apple-darwin }
          - { system: windows-2025, options: "" }
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/set-up
      - if: runner.os == 'macOS'
        run: rustup target add x86_64-apple-darwin aarch64-apple-darwin
      - run: npm run build -- --widget
      - run: pip install "$(grep '^maturin==' tests/requirements.txt)"
      - if: runner.os == 'Linux'
        run: pip install 'ziglang==0.13.*'
      - run: maturin build --release --manifest-path crate/python/Cargo.toml --out release ${{ matrix.options }}
      - run: pip install release/*.whl && python crate/python/tests/stored_links.py
      - uses: actions/upload-artifact@v6
        with:
          name: release-${{ matrix.system }}
          path: release

  release:
    if: github.ref_type == 'tag'
    needs: [test, sources, wheel]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: release-*
          merge-multiple: true
          path: release
      - run: gh release create "$GITHUB_REF_NAME" release/* --verify-tag --generate-notes

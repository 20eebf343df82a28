name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    container:
      image: node:20-bookworm
      # The tests make PID, user and network namespaces.
      options: --cap-add SYS_ADMIN
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      - run: bash .ci/run

  versions:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24, 26]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npx -y pnpm@12.29.0 install --frozen-lockfile
      - run: npx -y pnpm@12.29.0 build
      # Not through pnpm, which would run the workspace's own Node.
      - run: node node_modules/vitest/vitest.mjs run --reporter=tap-flat

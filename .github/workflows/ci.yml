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
      - uses: actions/checkout@v6
      - run: git config --global --add safe.directory "$PWD"
      - run: bash .ci/run

  versions:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24, 26]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      - run: npx -y pnpm@12.29.0 install --frozen-lockfile
      - run: npx -y pnpm@12.29.0 build
      # Not through pnpm, which would run the workspace's own Node.
      - run: node node_modules/vitest/vitest.mjs run --reporter=tap-flat

  macos:
    runs-on: macos-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: node run.mjs test

  # Most tests send signals, which Windows lacks. So this only installs and runs the README's program.
  windows:
    runs-on: windows-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        shell: [cmd, powershell]
    defaults:
      run:
        shell: ${{ matrix.shell }}
    steps:
      - uses: actions/checkout@v6
        with:
          path: lc
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: mkdir shop
      - run: node ../lc/run.mjs add @lc/express @lc/k8s @lc/worker express
        working-directory: shop
      - run: node ../lc/e2e/programs/readme-smoke.js
        working-directory: shop

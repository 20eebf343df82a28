name: Cluster

on:
  workflow_dispatch:
  schedule:
    - cron: '17 3 * * 1'

permissions:
  contents: read

jobs:
  kind:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: docker build -f examples/orders/Dockerfile -t orders:local .
      # The runner has kind and kubectl.
      - run: kind create cluster --name lc --wait 5m
      - run: kind load docker-image orders:local --name lc
      - run: npx -y pnpm@12.29.0 install --frozen-lockfile
      - run: npx -y pnpm@12.29.0 test:cluster --context kind-lc --image orders:local

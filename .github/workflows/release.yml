# Turns the changesets on main into versions and changelogs, and publishes the packages.
# It signs in to npm as a trusted publisher, so it needs no token.
name: Release

on: workflow_dispatch

concurrency: release

permissions:
  contents: write
  id-token: write

jobs:
  release:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm install --global "$(node -p "require('./package.json').packageManager")"
      - run: pnpm install --frozen-lockfile && pnpm test
      - run: pnpm version-packages
      - run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          git commit --all --message 'Release'
          git push
      - run: pnpm release && git push --tags

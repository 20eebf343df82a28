# Turns the changesets on main into versions and changelogs, and publishes the packages.
# After a failure, run it again: it publishes what is still missing.
# See "Publishing" in docs/contributing/README.md for how it signs in.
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
      - uses: actions/checkout@v6
        with:
          # Without this, a re-run starts before the release commit that the first run pushed.
          ref: main
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Install
        run: |
          npm install --global "$(node -p "require('./package.json').packageManager")"
          pnpm install --frozen-lockfile
      - name: Test
        run: pnpm test
      - name: Version
        run: pnpm version-packages
      # Before publishing, so that no version is out that main does not have.
      - name: Commit, tag and push
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          git add --all
          git diff --cached --quiet || git commit --message 'Release'
          pnpm changeset git-tag
          git push --atomic --follow-tags origin main
      # A trusted publisher can be set only on a package that exists, so a first publish takes a token
      # or a person.
      - name: Publish
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          if [ -n "$NPM_TOKEN" ]; then
            registry=$(pnpm config get registry)
            pnpm config set "${registry#*:}:_authToken" "$NPM_TOKEN"
          fi
          pnpm release

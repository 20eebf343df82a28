packages:
  - packages/*
  - examples/*
  - examples/preset/service
  - internal
  - testkit
  - e2e
  - e2e/nest11
  - bench

allowBuilds:
  node: true
  # turbo starts pnpm without a shell, which fails where npm 12 has skipped this script.
  # So the workspace has a pnpm of its own.
  pnpm: true
  '@apollo/protobufjs': false
  '@parcel/watcher': false
  bun: true
  deno: true
  dtrace-provider: false
  esbuild: false
  unrs-resolver: false
  msgpackr-extract: false
  protobufjs: false

lockfileIncludeTarballUrl: false

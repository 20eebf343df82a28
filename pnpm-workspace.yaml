packages:
  - packages/*
  - examples/*
  - internal
  - testkit
  - e2e
  - e2e/nest11
  - bench

allowBuilds:
  node: true
  '@apollo/protobufjs': false
  '@parcel/watcher': false
  bun: true
  dtrace-provider: false
  esbuild: false
  unrs-resolver: false
  msgpackr-extract: false

lockfileIncludeTarballUrl: false

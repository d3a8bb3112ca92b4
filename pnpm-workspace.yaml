packages:
  - packages/*
  - apps/api

verifyDepsBeforeRun: install
# So that an install does not end up in the output of `pnpm -s sdl`.
useStderr: true

onlyBuiltDependencies:
  - better-sqlite3

# These ship their binaries as packages; their install scripts only check that.
ignoredBuiltDependencies:
  - '@swc/core'
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver

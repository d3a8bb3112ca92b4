packages:
  - packages/*
  - apps/api

verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - better-sqlite3

# These ship their binaries as packages; their install scripts only check that.
ignoredBuiltDependencies:
  - '@swc/core'
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver

packages:
  - packages/*
  - packages/clients/*

# Lets `pnpm start` and `pnpm test` run on a fresh clone.
verifyDepsBeforeRun: install

# Every binary that we use ships inside its package, so no dependency runs an install script.
ignoredBuiltDependencies:
  - esbuild
  - msw
  - protobufjs

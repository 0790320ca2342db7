packages:
  - packages/*
  - packages/clients/*

# Lets `pnpm start` and `pnpm test` run on a fresh clone.
verifyDepsBeforeRun: install
# Keeps that install out of the output of commands such as `pnpm -s bench --json`.
useStderr: true

# Every binary that we use ships inside its package, so no dependency runs an install script.
ignoredBuiltDependencies:
  - esbuild
  - msw
  - protobufjs

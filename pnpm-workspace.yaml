packages:
  - packages/*
  - apps/*
  - bench

verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
# `pnpm start` may be piped, so what pnpm says of the install stays off standard output.
useStderr: true

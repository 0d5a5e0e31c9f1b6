packages:
  - packages/*
  - apps/*
  - bench

verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild

packages:
  - packages/*
  - apps/*
  - bench

verifyDepsBeforeRun: install

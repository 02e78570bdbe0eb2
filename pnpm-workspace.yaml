packages:
  - packages/*
  - apps/*
  - tools/*

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild

packages:
  - packages/*
  - apps/*
  - tools/*

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild

# These would download engines that driver adapters do not need.
ignoredBuiltDependencies:
  - "@prisma/engines"
  - prisma
  # Jest's file watcher, which comes built.
  - "@parcel/watcher"
  # This only reports the install to its makers.
  - "@scarf/scarf"

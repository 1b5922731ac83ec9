# The root is not a workspace package: its scripts call turbo, which would call them again.
packages:
  - generator
  - packages/*
  - templates
  - test

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - unrs-resolver

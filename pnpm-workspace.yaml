packages:
  - packages/*
  - test-projects
  - scripts
minimumReleaseAge: 1440
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  esbuild: false
# The root manifest is what users install from git, so its tools are declared in scripts/ and hoisted.
publicHoistPattern:
  - oxfmt
  - oxlint
  - publint
  - tsx
  - vitest

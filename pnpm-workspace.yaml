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
# The root's peers are the user's to install, and tests pin their own.
autoInstallPeers: false

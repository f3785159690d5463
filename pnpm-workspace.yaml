# bench and e2e keep their own dependencies, so that an install from git, which
# installs the root's development dependencies in order to build, never sees them.
packages:
  - packages/*
  - bench
  - e2e

linkWorkspacePackages: true

allowBuilds:
  canvas: false
  esbuild: false

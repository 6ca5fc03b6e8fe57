name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages, as root.
    container: node:20-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      - run: .ci/run
      - name: Browser tests on the newest WordPress
        run: |
          curl --fail --silent --location https://wordpress.org/latest.tar.gz | tar --extract --gzip --directory /tmp
          WORDPRESS_DIR=/tmp/wordpress npm run test:wordpress

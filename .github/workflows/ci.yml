name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  all:
    # The image has the Node, npm and rustup that .ci/run starts from.
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          # The package is also tested as installed from this clone, which a shallow one cannot serve.
          fetch-depth: 0
          persist-credentials: false
      - run: .ci/run

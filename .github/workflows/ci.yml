name: CI

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # .ci/run installs Chromium and PostgreSQL from Debian's packages.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # The compatibility check builds the released commit.
          fetch-depth: 0
      - name: Install Maven and Debian's JDK 17
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends maven openjdk-17-jdk-headless
          git config --global --add safe.directory '*'
      - name: Install a JDK for Timefold 2
        id: newer
        uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
      - name: Run all checks
        env:
          JDK21_HOME: ${{ steps.newer.outputs.path }}
        run: |
          export JAVA_HOME=/usr/lib/jvm/java-17-openjdk-amd64
          PATH=$JAVA_HOME/bin:$PATH .ci/run

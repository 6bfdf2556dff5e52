#!/usr/bin/env bash
# Builds for release, then prints the tables of docs/benchmarks.md. `--help` lists the options.
set -euo pipefail
source "$(dirname "$0")/common.sh"

need_rust
need_chromium
scripts/site.sh release
say "Building the command and the benchmark"
cargo build --locked --release --bin regraft --example bench
target/release/examples/bench "$@"
in_www node build/size.js
[ $# -gt 0 ] && [ "$1" != --peer ] || in_www npx playwright test --config playwright.bench.config.ts

#!/usr/bin/env bash
# Every check and test, the quickest first.
set -euo pipefail
source "$(dirname "$0")/common.sh"

step() { say "[${SECONDS}s] $*"; }

need_rust
need_npm_packages
need_chromium
if [ -n "${REGRAFT_TREEBANKS:-}" ]; then
  need_udtools
else
  say "REGRAFT_TREEBANKS is not set, so the checks on public treebanks are left out"
fi

step "Formatting and lints"
cargo fmt --all --check
npx biome ci --error-on-warnings
cargo clippy --locked --workspace --all-targets -- -D warnings
scripts/wasm.sh clippy

step "Rust tests"
cargo test --locked

step "The site"
scripts/site.sh release
npx tsc --noEmit
node scripts/size.js

step "Browser tests"
npx playwright test

step "All passed"

#!/usr/bin/env bash
# Every check and test.
set -euo pipefail
source "$(dirname "$0")/common.sh"

step() { say "[${SECONDS}s] $*"; }

need_rust
need_npm_packages
need_chromium
# The tests that need public data are marked as ignored, so that without it they show as such.
public=()
if [ -n "${REGRAFT_TREEBANKS:-}" ]; then
  need_udtools
  public=(--include-ignored)
  if [ ! -d "$REGRAFT_TREEBANKS/../conllu-cases" ]; then
    say "There is no conllu-cases beside the treebanks, so the format's own cases are skipped"
    public+=(--skip official_case)
  fi
fi
scripts/wasm.sh toolchain

step "Formatting"
cargo fmt --all --check
in_www npx biome ci --error-on-warnings

step "The training code"
need_python_tools
ruff format --check models/neural
ruff check models/neural
(cd models/neural && mypy)

# Most of the site's build uses one core, so it runs beside the native checks.
step "Building the site and the packages in the background (target/site.log)"
mkdir -p target
set -m
{ scripts/site.sh release && scripts/package.sh; } >target/site.log 2>&1 </dev/null &
site=$!
set +m
trap 'kill -- -$site 2>/dev/null || true' EXIT

step "Clippy"
cargo clippy --locked --workspace --all-targets -- -D warnings

step "Rust tests"
# Named, so that the benchmark and the experiments are only linted, and not built.
cargo test --locked --no-fail-fast --lib --tests -- ${public[@]+"${public[@]}"}
cargo test --locked --doc

step "The crate's files"
packed=$(cargo package --locked --list --allow-dirty)
for model in models/en_neural.regraft models/en_ewt.regraft; do
  grep -qx $model <<<"$packed" || fail "the crate would lack $model"
done

# It waits for the compiler to finish with the site, then runs beside the rest of that build.
step "Clippy for wasm"
scripts/wasm.sh clippy

step "The site"
wait $site || { cat target/site.log >&2 && fail "the site did not build"; }
trap - EXIT
in_www npx tsc --noEmit
in_www npx tsc --project offline
in_www node build/size.js

step "Browser tests"
in_www npx playwright test

step "All passed"

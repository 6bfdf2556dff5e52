#!/usr/bin/env bash
# api-check.sh [COMMIT]   checks that Rust programs written against a release still compile
set -euo pipefail
source "$(dirname "$0")/common.sh"

release=${1:-bce960a}
has cargo-semver-checks || fail "run: cargo install --locked cargo-semver-checks"
cargo semver-checks --package regraft --baseline-rev "$release" --release-type minor

#!/usr/bin/env bash
# Installs the command from the packed crate and from this repository's last commit, and parses with
# each in an empty folder. It takes two release builds, so it is no part of the tests.
set -euo pipefail
source "$(dirname "$0")/common.sh"

root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cargo package --locked --no-verify
tar -xzf target/package/regraft-*.crate -C "$scratch"
cd "$scratch"
export CARGO_TARGET_DIR=$root/target/install
cargo install --locked --root packed --path regraft-*/
rm -r regraft-*/
cargo install --locked --root cloned --git "file://$root"

for way in packed cloned; do
  parsed=$(echo "She planted a tree." | $way/bin/regraft parse)
  grep -q $'\tShe\t.*\t2\tnsubj\t' <<<"$parsed" || fail "the $way command does not parse"
done
say "Both installs parse"

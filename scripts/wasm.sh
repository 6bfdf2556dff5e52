#!/usr/bin/env bash
# wasm.sh release|quick   compiles the library to www/pkg, with its bindings and types
# wasm.sh clippy          lints it for the wasm target
# wasm.sh toolchain       only installs that target
set -euo pipefail
source "$(dirname "$0")/common.sh"

mode=${1:-release}
target=wasm32-unknown-unknown
debian_packages=(rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy lld-22)

has_target() { [ -d "$(rustc --print target-libdir --target $target)" ]; }

has_debian_toolchain() { dpkg -s "${debian_packages[@]}" >/dev/null 2>&1; }

# With no route to its server rustup hangs, hence the time limit.
add_target() {
  has rustup || return 1
  say "Asking rustup for the $target target"
  if has timeout; then timeout 45 rustup target add $target; else rustup target add $target; fi
}

# Runs cargo for wasm: the usual toolchain if it has the target, else Debian's, which has to
# compile the standard library too.
wasm_cargo() {
  local options=(--locked --lib --no-default-features --target $target --target-dir target/wasm)
  if has_target; then
    cargo "$1" "${options[@]}" "${@:2}"
  else
    PATH="/usr/bin:$PATH" RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
      /usr/bin/cargo "$1" "${options[@]}" -Zbuild-std=std,panic_abort "${@:2}"
  fi
}

need_rust
if ! { has_target || has_debian_toolchain || add_target; }; then
  need_debian "Rust's wasm target" "Install rustup, and run: rustup target add $target"
  debian_install "Rust's wasm target" "${debian_packages[@]}"
fi

case $mode in
  toolchain) exit ;;
  clippy)
    # Under this profile it reuses the standard library and the macros of the release build.
    wasm_cargo clippy --profile web -- -D warnings
    exit
    ;;
  release) profile=web ;;
  quick) profile=quick ;;
  *) fail "usage: scripts/wasm.sh release|quick|clippy|toolchain" ;;
esac

say "Compiling the library to wasm ($mode)"
wasm_cargo rustc --crate-type cdylib --profile $profile

say "Writing its bindings"
CARGO_PROFILE_DEV_OPT_LEVEL=0 cargo run --quiet --locked --package regraft-bindgen --example bindgen --target-dir target/tools -- \
  "target/wasm/$target/$profile/regraft.wasm" www/pkg
node www/build/crate-licenses.js >www/pkg/licenses.md

if [ "$mode" = release ]; then
  need_npm_packages
  say "Optimising it"
  # In order of name, the copies of a generic function lie together and gzip far better.
  in_www npx wasm-opt -O2 --reorder-functions-by-name --strip-debug \
    pkg/regraft_bg.wasm -o pkg/regraft_bg.wasm
fi

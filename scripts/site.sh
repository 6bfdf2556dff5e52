#!/usr/bin/env bash
# site.sh release|quick   builds the static site in dist/
set -euo pipefail
source "$(dirname "$0")/common.sh"

need_npm_packages
scripts/wasm.sh "$1"
say "Bundling the page"
in_www npx vite build --logLevel warn
say "The site is in dist/"

#!/usr/bin/env bash
# Builds, serves, tests and measures Regraft, installing what is missing on the way.
set -euo pipefail
source "$(dirname "$0")/scripts/common.sh"

usage() {
  cat <<'TEXT'
./build.sh          the static site, in dist/
./build.sh quick    the same in seconds, but larger and a little slower
./build.sh serve    build, then serve on 127.0.0.1 (port REGRAFT_PORT, or 4173)
./build.sh test     every check and test
./build.sh package  the npm tarball and the one-file page, in target/package/
./build.sh bench    accuracy and speed tables
./build.sh results  run the experiments and write docs/results.md (--help for more)
TEXT
}

case "${1:-site}" in
  site) scripts/site.sh release ;;
  quick) scripts/site.sh quick ;;
  serve)
    scripts/site.sh release
    cd www
    exec npx vite preview
    ;;
  package)
    scripts/site.sh release
    scripts/package.sh
    ;;
  test) scripts/test.sh ;;
  bench) scripts/bench.sh "${@:2}" ;;
  results) cargo run --profile quick --example results -- "${@:2}" ;;
  help | -h | --help) usage ;;
  *)
    usage >&2
    exit 2
    ;;
esac

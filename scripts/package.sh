#!/usr/bin/env bash
# Writes the npm tarball and the one-file page to target/package/, from the module in www/pkg.
set -euo pipefail
source "$(dirname "$0")/common.sh"

stage=target/npm
out=target/package
rm -rf $stage $out/regraft-*.tgz $out/regraft.html
mkdir -p $stage $out

say "Packing for npm"
in_www npx tsc -p npm
# The bindings lie beside the package's own modules there.
for module in $stage/engine.js $stage/index.js; do
  sed 's|\.\./\.\./pkg/regraft\.js|./bindings.js|' $module >$module.new
  mv $module.new $module
done
cp www/pkg/regraft.js $stage/bindings.js
cp www/pkg/regraft_bg.wasm $stage/regraft.wasm
cp www/pkg/licenses.md $stage/THIRD-PARTY.md
cp www/npm/{package.json,README.md} LICENSE-MIT LICENSE-APACHE models/en_neural.{regraft,md} $stage
npm pack --silent --pack-destination $out ./$stage >/dev/null

say "Bundling the one-file page"
in_www npx vite build --mode one-file --logLevel warn
cp target/one-file/index.html $out/regraft.html
say "Wrote $(echo $out/regraft-*.tgz) and $out/regraft.html"

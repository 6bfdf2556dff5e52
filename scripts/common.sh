# Sourced by every script: moves to the repository's root, and installs tools on demand.

if [ -n "${REGRAFT_TREEBANKS:-}" ]; then
  if [ ! -d "$REGRAFT_TREEBANKS" ]; then
    echo "error: REGRAFT_TREEBANKS is $REGRAFT_TREEBANKS, which is not a folder" >&2
    exit 1
  fi
  REGRAFT_TREEBANKS=$(cd "$REGRAFT_TREEBANKS" && pwd)
fi
cd "$(dirname "${BASH_SOURCE[0]}")/.."

say() { echo "==> $*" >&2; }

fail() {
  echo "error: $*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

# Runs a command in the JavaScript project.
in_www() { (cd www && "$@"); }

is_debian() { grep -qsx ID=debian /etc/os-release; }

# need_debian PURPOSE ADVICE: Ubuntu and others have apt-get, but not all of Debian's packages.
need_debian() {
  is_debian || fail "$1 is missing, and only on Debian can it be installed for you. $2"
}

# debian_install PURPOSE PACKAGE...: without root, prints the command instead.
debian_install() {
  local purpose=$1 install="apt-get install -y --no-install-recommends ${*:2}"
  has apt-get || fail "$purpose is missing, and this system has no apt-get to install it with"
  [ "$(id -u)" = 0 ] || fail "$purpose is missing. Run this, then try again:
  sudo sh -c 'apt-get update && $install'"
  say "Installing $purpose: ${*:2}"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive $install -qq >/dev/null
}

need_rust() {
  has cargo || fail "Rust is missing. Install it from https://rustup.rs"
}

need_npm_packages() {
  has npm || fail "Node.js is missing. Install version 20.19 or later from https://nodejs.org"
  if [ ! www/node_modules/.package-lock.json -nt www/package-lock.json ]; then
    say "Installing the npm packages"
    in_www npm ci --no-audit --no-fund
  fi
}

# CI is worth an install of the headless shell, which runs the tests a third faster.
need_chromium() {
  if [ -n "${REGRAFT_CHROMIUM:-}" ] || has chromium-headless-shell; then return; fi
  if has chromium || has chromium-browser || has google-chrome; then
    [ -n "${CI:-}" ] && is_debian || return 0
  fi
  need_debian Chromium "Install Chromium or Chrome, and name it in REGRAFT_CHROMIUM."
  debian_install "Chromium (or name yours in REGRAFT_CHROMIUM)" chromium-headless-shell fonts-dejavu-core
}

# pip_install FOLDER ARGUMENT...: installs into the virtual environment FOLDER, and puts it on PATH.
pip_install() {
  if [ ! -x "$1/bin/pip" ]; then
    python3 -c 'import ensurepip' 2>/dev/null || debian_install "Python's venv module" python3-venv
    say "Making a Python environment in $1"
    python3 -m venv "$1"
  fi
  "$1/bin/pip" install --quiet --disable-pip-version-check "${@:2}"
  export PATH="$PWD/$1/bin:$PATH"
}

# udeval and udvalidate, the official scorer and validator.
need_udtools() {
  if has udeval && has udvalidate; then return; fi
  pip_install target/venv 'udtools==0.2.*'
}

need_python_tools() {
  pip_install target/venv ruff==0.17.8 mypy==2.5.0
}

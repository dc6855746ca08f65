# shellcheck shell=bash
# Finds or installs what the scripts need. Each `need_*` says what it installs before it does,
# and returns at once when the tool is there. Tools and build output live outside the clone.

root="$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)"
cache="${LEPTOS_ATTACHED_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/leptos-attached}"
readonly root cache
readonly wasm=wasm32-unknown-unknown
readonly trunk_version=0.21.14 cargo_leptos_version=0.3.11

export PATH="$cache/tools/bin:$root/node_modules/.bin:$PATH"
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$cache/target}"
cd "$root" || exit

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
have() { type -P "$1" >/dev/null; }
fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# apt_install ADVICE PACKAGE...: where there is no apt, stops with ADVICE.
apt_install() {
  local advice=$1
  shift
  have apt-get || fail "$advice"
  say "Installing with apt: $*"
  { as_root apt-get update -qq &&
    as_root env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "$@" >/dev/null; } || fail "$advice"
}

host_target() { rustc -vV | sed -n 's/^host: //p'; }
wasm_libdir() { "$1" --print target-libdir --target $wasm 2>/dev/null; }
has_wasm_target() { compgen -G "$(wasm_libdir "$1")/libstd-*.rlib" >/dev/null; }

use_debian_rust() {
  mkdir -p "$cache/debian-rust"
  ln -sf /usr/bin/{rustc,rustdoc,cargo,cargo-clippy,clippy-driver,cargo-fmt,rustfmt} \
    "$cache/debian-rust"
  export PATH="$cache/debian-rust:$PATH"
  # Cargo would otherwise prefer rustup's subcommands, which it finds in its home folder.
  case ":$PATH:" in *":${CARGO_HOME:-$HOME/.cargo}/bin:"*) ;; *)
    export PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin" ;;
  esac
}

build_wasm_std() {
  say "Building Rust's standard library for $wasm"
  local work libdir
  work=$(mktemp -d)
  libdir=$(wasm_libdir rustc)
  cargo init --quiet --lib --vcs none --name empty "$work"
  (cd "$work" && CARGO_TARGET_DIR=target RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
    cargo build --quiet --release -Zbuild-std=std,panic_abort,test --target $wasm)
  rm -f "$work/target/$wasm/release/deps"/libempty-*
  as_root mkdir -p "$libdir"
  as_root cp "$work/target/$wasm/release/deps"/*.{rlib,rmeta} "$libdir"
  rm -rf "$work"
}

need_rust() {
  if has_wasm_target rustc; then return; fi
  if has_wasm_target /usr/bin/rustc; then
    use_debian_rust
    return
  fi
  if have rustup; then
    say "Adding the $wasm target with rustup"
    if rustup target add $wasm && has_wasm_target rustc; then return; fi
    say "rustup could not download it, so Debian's Rust is next"
  fi
  apt_install "Install Rust from https://rustup.rs, then run: rustup target add $wasm" \
    rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web lld-22
  use_debian_rust
  build_wasm_std
}

need_linters() {
  if ! cargo clippy --version >/dev/null 2>&1 || ! cargo fmt --version >/dev/null 2>&1; then
    say "Adding clippy and rustfmt with rustup"
    rustup component add clippy rustfmt || fail "Install clippy and rustfmt for your Rust."
  fi
  have shellcheck || apt_install "Install ShellCheck: https://www.shellcheck.net" shellcheck
}

# cargo_install CRATE VERSION FLAG...: unoptimised, which builds in a fraction of the time.
cargo_install() {
  say "Installing $1 $2 into $cache/tools"
  local name hot=()
  # wasm-bindgen spends its time in these, and runs after every build.
  for name in walrus wasm-bindgen-cli-support wasm-encoder wasmparser; do
    hot+=(--config "profile.dev.package.$name.opt-level=1")
  done
  CARGO_TARGET_DIR="$cache/tools/build" CARGO_PROFILE_DEV_DEBUG=0 CARGO_PROFILE_DEV_DEBUG_ASSERTIONS=false \
    cargo install --quiet --debug "${hot[@]}" --root "$cache/tools" --version "$2" "$1" "${@:3}"
  rm -rf "$cache/tools/build"
}

need_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  # The default features add TLS, which a test server on loopback does not need.
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $version" ] ||
    cargo_install wasm-bindgen-cli "$version" --no-default-features
}

# bind_debug NAME FOLDER: makes the last debug build of a wasm file ready for the browser. The names of its
# functions are left out, because they are half of the file.
bind_debug() {
  wasm-bindgen --target web --no-typescript --no-demangle --remove-name-section --out-dir "$2" \
    "$CARGO_TARGET_DIR/$wasm/debug/$1.wasm"
}

need_trunk() {
  if have trunk; then return; fi
  # conda-forge's build saves compiling it.
  if have micromamba; then
    say "Installing trunk $trunk_version from conda-forge into $cache/tools"
    mkdir -p "$cache/tools/bin"
    micromamba create --quiet --yes --prefix "$cache/tools/trunk" --channel conda-forge \
      trunk=$trunk_version && ln -sf "$cache/tools/trunk/bin/trunk" "$cache/tools/bin" && return
  fi
  cargo_install trunk $trunk_version --locked
}

need_cargo_leptos() {
  # One of its dependencies asks for a newer Rust than it needs.
  have cargo-leptos || cargo_install cargo-leptos $cargo_leptos_version --locked \
    --ignore-rust-version --features no_downloads
}

need_node_packages() {
  have npm || apt_install "Install Node.js 20 or later: https://nodejs.org" nodejs npm
  if [ package-lock.json -nt node_modules/.package-lock.json ]; then
    say "Installing npm packages into node_modules"
    npm ci --silent --no-audit --no-fund
  fi
}

find_program() {
  local name
  for name in "$@"; do command -v "$name" && return; done
  return 1
}

# need_browsers NAME...: any of chromium, firefox and webkit.
need_browsers() {
  local name
  for name in "$@"; do "need_$name"; done
}

need_chromium() {
  local names=("${CHROMIUM:-chromium}" chromium-browser google-chrome)
  find_program "${names[@]}" >/dev/null ||
    apt_install "Install Chromium or Chrome, on PATH or in CHROMIUM." \
      chromium fonts-dejavu-core fonts-liberation
  CHROMIUM=$(find_program "${names[@]}")
  export CHROMIUM
}

need_firefox() {
  local names=("${FIREFOX:-firefox}" firefox-esr)
  find_program "${names[@]}" >/dev/null ||
    apt_install "Install Firefox, on PATH or in FIREFOX." firefox-esr
  FIREFOX=$(find_program "${names[@]}")
  export FIREFOX
}

need_webkit() {
  { have WebKitWebDriver && have xvfb-run; } ||
    apt_install "Install WebKitGTK's WebKitWebDriver, and xvfb-run." webkit2gtk-driver xvfb xauth
}

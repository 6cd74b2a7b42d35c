# Tools written in Rust: from PATH, else their prebuilt release, else compiled.

cargo_make_version=0.37.24
trunk_version=0.21.14

# release_platform LINUX_LIBC: the target name that release archives carry.
release_platform() {
  local cpu
  cpu=$(uname -m)
  case $(uname -s) in
    Darwin) echo "${cpu/arm64/aarch64}-apple-darwin" ;;
    *) echo "$cpu-unknown-linux-$1" ;;
  esac
}

# install_release URL PROGRAM...
install_release() {
  local url=$1 unpacked=$cache/download program found
  shift
  rm -rf "$unpacked"
  mkdir -p "$unpacked" "$cache/bin"
  download "$url" "$unpacked/archive" || return
  case $url in
    *.zip) has unzip && unzip -q "$unpacked/archive" -d "$unpacked" ;;
    *) tar -xzf "$unpacked/archive" -C "$unpacked" ;;
  esac || return
  for program in "$@"; do
    found=$(find "$unpacked" -type f -name "$program" | head -n 1)
    [[ -n $found ]] && install -m 755 "$found" "$cache/bin/" || return
  done
  rm -rf "$unpacked"
}

# compile_tool OPT_LEVEL CRATE@VERSION [FLAG...]: a tool's own profile takes several times as long.
compile_tool() {
  say "No prebuilt $2 could be used; compiling it (a few minutes, once)"
  CARGO_PROFILE_RELEASE_OPT_LEVEL=$1 CARGO_PROFILE_RELEASE_LTO=off \
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 CARGO_PROFILE_RELEASE_DEBUG=false \
    cargo install --quiet --force --root "$cache" "${@:2}"
  hash -r
}

has_cargo_make() { cargo make --version >/dev/null 2>&1; }

need_cargo_make() {
  has_cargo_make && return
  local version=$cargo_make_version
  say "Installing cargo-make $version into $cache"
  install_release "https://github.com/sagiegurari/cargo-make/releases/download/$version/cargo-make-v$version-$(release_platform musl).zip" \
    cargo-make && has_cargo_make && return
  compile_tool 0 "cargo-make@$version" --locked --no-default-features --bin cargo-make
}

has_trunk() { [[ $(trunk --version 2>/dev/null) =~ ^trunk\ 0\.2[1-9]\. ]]; }

need_trunk() {
  has_trunk && return
  say "Installing Trunk $trunk_version into $cache"
  install_release "https://github.com/trunk-rs/trunk/releases/download/v$trunk_version/trunk-$(release_platform gnu).tar.gz" \
    trunk && hash -r && has_trunk && return
  compile_tool 0 "trunk@$trunk_version" --locked --no-default-features
}

has_wasm_bindgen() {
  [[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $1"* ]] && has wasm-bindgen-test-runner
}

# The command must be the very version of the library in the lock file.
need_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}' "$root/Cargo.lock")
  has_wasm_bindgen "$version" && return
  say "Installing wasm-bindgen $version into $cache"
  install_release "https://github.com/wasm-bindgen/wasm-bindgen/releases/download/$version/wasm-bindgen-$version-$(release_platform musl).tar.gz" \
    wasm-bindgen wasm-bindgen-test-runner && hash -r && has_wasm_bindgen "$version" && return
  # Optimised a little, since it runs on every build.
  compile_tool 1 "wasm-bindgen-cli@$version" --bin wasm-bindgen --bin wasm-bindgen-test-runner
}

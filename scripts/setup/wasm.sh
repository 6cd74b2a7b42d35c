# A Rust toolchain that builds for the browser.

wasm_target=wasm32-unknown-unknown

wasm_libraries() { rustc --print target-libdir --target $wasm_target; }

has_wasm_target() { compgen -G "$(wasm_libraries)/libstd-*.rlib" >/dev/null; }

need_wasm() {
  has_wasm_target && return
  if [[ ! -d $cache/rust ]] && has rustup; then
    say "Adding the $wasm_target target with rustup"
    RUSTUP_DOWNLOAD_TIMEOUT=10 RUSTUP_MAX_RETRIES=1 within 120 rustup target add $wasm_target 2>/dev/null &&
      has_wasm_target && return
    say "rustup could not download it"
  fi
  use_debian_rust
}

# For machines that reach Debian's mirrors but not rustup's server. Debian ships a current
# compiler and the standard library's source, from which the target is built once.
use_debian_rust() {
  grep -qsx ID=debian /etc/os-release ||
    fail "Install the wasm target, then try again: rustup target add $wasm_target"
  [[ -x $cache/rust/rustc ]] || link_debian_rust
  export PATH="$cache/rust:$PATH"
  hash -r
  # A library built by another version of the compiler cannot be linked.
  [[ $(cat "$(wasm_libraries)/built-by" 2>/dev/null) == "$(rustc --version)" ]] || build_wasm_libraries
}

link_debian_rust() {
  apt_install "Installing Debian's Rust" \
    rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  local tool own_cargo
  mkdir -p "$cache/rust"
  ln -sf /usr/bin/lld-22 "$cache/rust/rust-lld"
  # Debian's cargo fails on every git dependency, as it links an older libgit2 than it expects.
  own_cargo=$(rustc --print sysroot)/bin/cargo
  [[ -x $own_cargo ]] || own_cargo=/usr/bin/cargo
  ln -sf "$own_cargo" "$cache/rust/cargo"
  for tool in cargo-clippy cargo-fmt clippy-driver rustdoc rustfmt rustc; do
    ln -sf "/usr/bin/$tool" "$cache/rust/"
  done
}

build_wasm_libraries() {
  local built=$cache/wasm-std/lib crate=$cache/wasm-std/crate version
  version=$(rustc --version)
  if [[ $(cat "$built/built-by" 2>/dev/null) != "$version" ]]; then
    say "Building the standard library for $wasm_target (about a minute)"
    rm -rf "$built" "$crate"
    mkdir -p "$built" "$crate/src"
    printf '[package]\nname = "nothing"\nedition = "2021"\n[workspace]\n' >"$crate/Cargo.toml"
    : >"$crate/src/lib.rs"
    # Embedded bitcode is what lets an app link these with LTO.
    (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Cembed-bitcode=yes -Zforce-unstable-if-unmarked' \
      /usr/bin/cargo build --quiet --release --target $wasm_target --target-dir target \
      -Zbuild-std=std,panic_abort,proc_macro,test)
    find "$crate/target/$wasm_target/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) \
      ! -name 'libnothing-*' -exec mv {} "$built" \;
    rm -rf "$crate"
    echo "$version" >"$built/built-by"
  fi
  local installed
  installed=$(wasm_libraries)
  as_root "Adding the wasm target to Debian's Rust" \
    "rm -rf \"$installed\" && mkdir -p \"$installed\" && cp \"$built\"/* \"$installed\""
}

need_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  say "Adding rustfmt and clippy with rustup"
  within 120 rustup component add rustfmt clippy || fail "Install rustfmt and clippy, then try again."
}

# Tools that come from npm.

axe_version=4.14.1

need_npm() { has npm || apt_install "Installing npm" npm; }

# npm_package NAME VERSION: prints the package's folder.
npm_package() {
  local prefix=$cache/$1-$2
  if [[ ! -f $prefix/installed ]]; then
    need_npm >&2 || return
    say "Installing $1 $2 into $cache"
    mkdir -p "$prefix"
    npm install --silent --no-audit --no-fund --ignore-scripts --prefix "$prefix" "$1@$2" >&2 || return
    : >"$prefix/installed"
  fi
  echo "$prefix/node_modules/$1"
}

need_axe() {
  BOWYER_AXE=$(npm_package axe-core $axe_version)/axe.min.js
  export BOWYER_AXE
}

# The gallery runs without it, and installing npm would need administrator rights.
need_axe_if_npm() {
  if has npm && npm_package axe-core $axe_version >/dev/null; then
    need_axe
  else
    say "axe-core comes from npm, and could not be installed: the Accessibility panel will say so"
  fi
}

need_bench_packages() {
  local folder=$root/tests/bench
  [[ $folder/node_modules/.package-lock.json -nt $folder/package-lock.json ]] && return
  need_npm
  say "Installing the benchmark's packages into $folder/node_modules"
  npm ci --silent --no-audit --no-fund --ignore-scripts --prefix "$folder"
}

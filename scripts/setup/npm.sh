# Tools that come from npm.

axe_version=4.14.1

# npm_package NAME VERSION: prints the package's folder.
npm_package() {
  local prefix=$cache/$1-$2
  if [[ ! -f $prefix/installed ]]; then
    has npm || apt_install "Installing npm" npm >&2 || return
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

need_style_dictionary() {
  BOWYER_STYLE_DICTIONARY=$(npm_package style-dictionary 5.8.0)
  export BOWYER_STYLE_DICTIONARY
}

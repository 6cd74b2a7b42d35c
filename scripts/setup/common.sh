# Messages, downloads and system packages, for the installers beside this file.

say() { printf '[setup] %s\n' "$*" >&2; }

fail() {
  say "$*"
  exit 1
}

has() { command -v "$1" >/dev/null; }

# within SECONDS COMMAND...: macOS has no `timeout`, and runs the command without a limit.
within() {
  if has timeout; then timeout "$@"; else "${@:2}"; fi
}

# Gives up within seconds on a closed or stalled network, so that the fallback can start.
download() {
  has curl && curl --fail --silent --location --proto '=https' \
    --connect-timeout 5 --speed-limit 10000 --speed-time 10 --output "$2" "$1"
}

# as_root PURPOSE SHELL_COMMAND: never prompts; without the rights, it prints the command and stops.
as_root() {
  if [[ $(id -u) -eq 0 ]]; then
    sh -c "$2"
  elif has sudo && sudo -n true 2>/dev/null; then
    sudo sh -c "$2"
  else
    say "$1 needs administrator rights. Run this command, then try again:"
    printf "\n  sudo sh -c '%s'\n\n" "$2" >&2
    exit 1
  fi
}

# apt_install PURPOSE PACKAGE...
apt_install() {
  local purpose=$1
  shift
  has apt-get || fail "$purpose: install these with your package manager, then try again: $*"
  dpkg-query --show --showformat '${db:Status-Status}\n' "$@" 2>/dev/null |
    grep -cx installed | grep -qx $# && return
  say "$purpose from the system's packages: $*"
  # --no-remove: stop at a conflict rather than uninstall something of the user's.
  as_root "$purpose" "apt-get update -qq && DEBIAN_FRONTEND=noninteractive \
apt-get install -y -qq --no-remove --no-install-recommends $* >/dev/null"
}

# GNU time, which reports a program's peak memory.
need_time() {
  /usr/bin/time --version 2>&1 | grep -q GNU || apt_install "Installing GNU time" time
}

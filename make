#!/usr/bin/env bash
# Runs a task of Makefile.toml, first installing cargo-make if it is missing.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
exec scripts/with cargo-make -- cargo make "$@"

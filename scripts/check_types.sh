#!/usr/bin/env bash
# mypy on the source. It needs the package in a folder of its own name, which a clone may lack.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
stage=$(mktemp -d)
trap 'rm -r "$stage"' EXIT
mkdir "$stage/riverwell"
cp -r ./*.py algorithms core ui "$stage/riverwell"
cp -r scripts "$stage"
cd "$stage"
"$root/.venv/bin/mypy" --config-file "$root/pyproject.toml" --cache-dir "$root/.mypy_cache" \
  riverwell $(find scripts -name '*.py')

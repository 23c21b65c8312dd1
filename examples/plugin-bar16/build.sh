#!/usr/bin/env bash
# Builds the plugin against lcdsim. Usage: build.sh JAR
set -euo pipefail

jar_file=${1:?usage: build.sh JAR}
here=$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")
# Beside a copy of the examples, bin is a link into the archive.
root=$(dirname -- "$(readlink -f -- "$here/../../bin")")
tools=${JAVA_HOME:+$JAVA_HOME/bin/}
classes=$(mktemp -d)
trap 'rm -rf "$classes"' EXIT

# Any command builds lcdsim if it is stale.
"$root/bin/lcdsim" --version >/dev/null
program=$root/program
[[ -d $program ]] || program=$root/target/program
"${tools}javac" --release 17 -encoding UTF-8 -proc:none -d "$classes" \
  -cp "${LCDSIM_PROGRAM:-$program/lcdsim.jar}" "$here"/src/bar16/*.java
"${tools}jar" --create --file "$jar_file" -C "$classes" . -C "$here/resources" .

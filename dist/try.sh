#!/usr/bin/env bash
# Tries what `mvn package` made as users get it: the archive, and the artifacts in a project of its own.
set -euo pipefail
shopt -s nullglob
self=$(readlink -f -- "${BASH_SOURCE[0]}")
root=${self%/*/*}
work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT

fail() {
  echo "dist/try.sh: $1" >&2
  exit 1
}

# Root too obeys file modes, once it lacks this capability.
as_user() {
  if ((EUID == 0)); then
    setpriv --bounding-set=-dac_override --inh-caps=-dac_override -- "$@"
  else
    "$@"
  fi
}

try_archive() {
  local home="$work/read only é" jar name page link
  mkdir "$home"
  tar -xf "$root/dist/target/lcdsim-$version.tar.gz" -C "$home" --strip-components=1 --no-same-owner
  chmod -R a-w "$home"
  as_user test ! -w "$home" || fail "$home can be written to"
  ln -s "$home/bin/lcdsim" lcdsim

  as_user ./lcdsim run "$home/examples/verilator-ml9059/board.yaml" --out out
  [[ -s out/report.json && -s out/lcd.png ]] || fail "the run wrote no report or no picture"
  LCDSIM_JAVA_OPTS=-Xlog:class+load:file=classes.log as_user ./lcdsim --version
  grep -q 'dev.lcdsim.cli.Main source: shared' classes.log || fail "the class archive is not in use"

  as_user "$home/examples/plugin-bar16/build.sh" bar16.jar
  as_user cmake -S "$home" -B build >/dev/null
  [[ $(bash -c 'source "$1"; COMP_WORDS=(lcdsim run --vcd-d) COMP_CWORD=2 COMP_LINE="lcdsim run --vcd-d"
    _complete_lcdsim 2>/dev/null; echo "${COMPREPLY[*]}"' - "$home/completion/lcdsim.bash") == --vcd-drive ]] ||
    fail "bash does not complete an option"

  for jar in "$home"/program/lib/*.jar; do
    name=${jar##*/}
    name=${name%%-[0-9]*}
    [[ $name == lcdsim-* || $name == grpc-* ]] || grep -q "^  $name\b" "$home/NOTICE" ||
      fail "dist/NOTICE does not name $name"
  done
  for page in "$home"/*.md "$home"/docs/*.md "$home"/docs/*/*.md; do
    while read -r link; do
      [[ -e ${page%/*}/$link ]] || fail "${page#"$home/"} links to $link, which the archive lacks"
    done < <(grep -oP '\]\(\K[^)#:]+(?=[)#])' "$page")
  done
}

# The repository links to all that the user's has, except lcdsim, so theirs never gets these artifacts.
try_artifacts() {
  local own=$HOME/.m2/repository entry
  local maven=(mvn -B -ntp -q "-Dmaven.repo.local=$work/repository")
  mkdir -p repository/dev
  for entry in "$own"/* "$own"/dev/*; do
    [[ $entry == "$own/dev" || $entry == "$own/dev/lcdsim" ]] || ln -s "$entry" "repository${entry#"$own"}"
  done
  (cd "$root" && "${maven[@]}" -pl junit -am -Dmaven.main.skip -Dmaven.test.skip install)
  cp -r --no-preserve=mode "read only é/examples/junit-driver" project
  (cd project && "${maven[@]}" test)
}

# The tests give bin/lcdsim the classes that Maven made, so only this tries its own build.
version=$("$root/bin/lcdsim" --version)
version=${version#lcdsim }

cd "$work"
# A cache of its own for the classes, with the user's for the Verilated designs.
designs=${LCDSIM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcdsim}/verilator
export LCDSIM_CACHE=$work/cache
mkdir -p "$designs" "$LCDSIM_CACHE"
ln -s "$designs" "$LCDSIM_CACHE/"

try_archive
try_artifacts
echo "The archive and the installed artifacts work."

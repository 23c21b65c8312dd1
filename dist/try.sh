#!/usr/bin/env bash
# Tries what `mvn package` made as users get it: the archive, and the artifacts in a project of its own.
set -euo pipefail
shopt -s nullglob
self=$(readlink -f -- "${BASH_SOURCE[0]}")
root=${self%/*/*}
work=$(mktemp -d)
home="$work/read only é"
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

# Runs the commands of the first page where it lies, and holds them to the output that it quotes.
# shellcheck disable=SC2016 # The backquotes are Markdown.
try_readme() {
  local command quoted
  while read -r command; do
    (cd "$home" && TMPDIR=$work as_user bash -c "$command" </dev/null) >>readme.log || (($? == 1)) ||
      fail "in the archive, this command of README.md fails: $command"
  done < <(sed -En '/^`{3}sh$/,/^`{3}$/{/^`{3}/!p}' "$home/README.md")
  grep -q '^PASS' readme.log || fail "the demo does not pass"
  local pictures=(lcdsim-demo.*/lcd.png)
  [[ -s ${pictures[0]:-} ]] || fail "the demo wrote no picture"
  quoted=$(grep -A2 '^error\[' "$home/README.md")
  [[ $(<readme.log) == *"$quoted"* ]] || fail "the finding in README.md is not what lcdsim prints"
}

try_archive() {
  local jar name page link
  mkdir "$home"
  tar -xf "$root/dist/target/lcdsim-$version.tar.gz" -C "$home" --strip-components=1 --no-same-owner
  chmod -R a-w "$home"
  as_user test ! -w "$home" || fail "$home can be written to"
  ln -s "$home/bin/lcdsim" lcdsim

  try_readme
  LCDSIM_JAVA_OPTS=-Xlog:class+load:file=classes.log as_user ./lcdsim --version
  grep -q 'dev.lcdsim.cli.Main source: shared' classes.log || fail "the class archive is not in use"

  # A working directory, as docs/install.md makes one.
  cp -r "$home/examples" .
  chmod -R u+w examples
  ln -s "$home/bin" .
  as_user examples/plugin-bar16/build.sh bar16.jar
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
  (cd examples/junit-driver && "${maven[@]}" test)
}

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

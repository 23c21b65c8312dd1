# shellcheck shell=bash disable=SC2034 # The variables are for the scripts that source this.
# What bin/lint and bin/format share. They source it from the root of the repository.

c_patterns=('*.c' '*.h')
cpp_patterns=('*.cc' '*.cpp' '*.hpp')
proto_root=proto/src/main/proto
buf_version=1.61.0

# Prints the project's files that match any of the patterns, each ended by a NUL.
sources() {
  local pattern
  for pattern in "$@"; do
    find . \( -name .git -o -name target -o -name out -o -name node_modules -o -name build -o -name obj_dir \) \
      -prune -o -type f -name "$pattern" -print0
  done | sort -z
}

# Runs buf, which Debian does not package, from its Maven artifact.
buf() {
  local platform=linux-${HOSTTYPE/aarch64/aarch_64}
  local tool=target/tools/buf-$buf_version-$platform.exe
  if [[ ! -x $tool ]]; then
    mvn -B -ntp -q -N dependency:copy -DoutputDirectory=target/tools \
      -Dartifact="build.buf:buf:$buf_version:exe:$platform"
    chmod +x "$tool"
  fi
  "$tool" "$@"
}

# Read by the scripts beside it, which set $root. Builds $jar if it is missing or stale.

jar=$root/target/benchmarks/benchmarks.jar
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

newer_sources() {
  cd "$root" && find pom.xml ./*/pom.xml ./*/src/main -newer "$jar"
}

if [ ! -f "$jar" ] || [ -n "$(newer_sources)" ]; then
  echo "building the benchmarks" >&2
  mkdir -p "${jar%/*}" && work=$(mktemp -d "${jar%/*}/work.XXXXXX") || exit 1
  trap 'rm -rf "$work"' EXIT
  trap 'exit 130' HUP INT TERM
  (cd "$root" && mvn --batch-mode --quiet -Dquick "-Dlauncher.directory=$work" package) \
    </dev/null >&2 || exit 1
  mv -f "$work/benchmarks.jar" "$jar" || exit 1
  rm -rf "$work"
fi

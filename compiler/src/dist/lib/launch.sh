# Finds Java and starts symbolc in it. bin/symbolc and a checkout's ./symbolc both read this file;
# they set $lib to its folder and $jar to the compiler, and then call launch.

fail() {
  printf 'symbolc: error: %s\n' "$1" >&2
  exit 1
}

launch() {
  exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" $SYMBOLC_OPTS -jar "$jar" "$@"
}

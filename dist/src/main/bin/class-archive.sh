# shellcheck shell=sh disable=SC2154 # the launcher sets home and java
# Sets archive to an archive of the classes that a run loads, which halves the start-up. It is made on first use, in
# the installation or else in the user's cache. Viscid works without.

# The JVM ignores an archive of other jars or of another JVM, so those are in its name.
# shellcheck disable=SC2012 # the names are not parsed
name=classes-$(LC_ALL=C TZ=UTC ls -lL "$home/lib/viscid-app.jar" "$(command -v "$java")" 2>&1 | cksum | tr ' ' -)
store=$home/lib/$name
if [ ! -d "$store" ] && [ ! -w "$home/lib" ]; then store=${XDG_CACHE_HOME:-${HOME:-}/.cache}/viscid/$name; fi
archive=$store/plugins.jsa

# The folder is also the lock, and keeps a failure from being repeated.
if [ ! -d "$store" ] && mkdir -p "${store%/*}" 2>/dev/null && mkdir "$store" 2>/dev/null; then
  (
    train() { JAVA_OPTS=$1 sh "$home/bin/viscid" run "$home/bin/training.toml" --out training; }
    unset VISCID_PLUGINS
    cd "$store" &&
      train -XX:DumpLoadedClassList=classes.list &&
      JAVA_OPTS="-Xshare:dump -XX:SharedClassListFile=classes.list -XX:SharedArchiveFile=host.tmp" sh "$home/bin/viscid" &&
      mv host.tmp host.jsa &&
      train -XX:ArchiveClassesAtExit=plugins.tmp &&
      mv plugins.tmp plugins.jsa
    rm -rf "$store/training" "$store/classes.list"
  ) </dev/null >/dev/null 2>&1 || true
fi
# The archive of the plugins includes that of the host by name.
if [ ! -f "$archive" ]; then archive=$store/host.jsa; fi

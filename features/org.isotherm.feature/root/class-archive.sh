# Java starts faster from an archive of the classes that a run loads. Sourced by the launcher.
# An archive is only a cache: Java checks it against itself and each class, and otherwise goes on without it.

archives=${ISOTHERM_HOME:-$HOME/.isotherm}/classes
archive_folder=$archives/$(printf %s "$home" | cksum | cut -d ' ' -f 1)
archive=$archive_folder/$(LC_ALL=C ls -ilL "$(command -v "$java")" "$home/launcher.jar" | cksum | cut -d ' ' -f 1).jsa

# Java would crash on a file that a power cut has left short.
archive_is_whole() {
  [ -f "$archive" ] && [ "$(wc -c <"$archive")" = "$(cat "$archive.size" 2>/dev/null)" ]
}

# Waits for a second run, so that a product that is used once, as in a container, pays nothing.
prepare_archive() {
  if [ ! -e "$archive.wanted" ]; then
    rm -rf "$archive_folder"
    mkdir -p "$archive_folder" && touch "$archive.wanted" &&
      find "$archives" -mindepth 1 -maxdepth 1 -type d -name '[0-9]*' -mtime +90 -exec rm -rf {} +
  elif mkdir "$archive.tried"; then
    make_archive &
  fi
}

# In a process of its own, so that no failure here can touch the user's run.
make_archive() {
  nice -n 4 "$java" "$memory" "-XX:ArchiveClassesAtExit=$archive.tried/part" -jar "$home/launcher.jar" \
    run example:quickstart --out "$archive.tried/results" &&
    wc -c <"$archive.tried/part" >"$archive.size" && mv -f "$archive.tried/part" "$archive"
  rm -rf "$archive.tried/part" "$archive.tried/results"
}

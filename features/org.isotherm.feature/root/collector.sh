# Adds to $options the garbage collector for runs without a window. Sourced by the launcher and for the benchmarks.

# A small young generation is used again while it is still in the cache, and spares the system many fresh pages.
# Java refuses two collectors, and warns of a young generation beyond the heap, so the user's own choices come first.
case "${ISOTHERM_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} " in
  *GC* | *NewSize* | *-Xmn* | *-Xmx*[mM]\ *) ;;
  *) options="-XX:+UseParallelGC -XX:MaxNewSize=128m $options" ;;
esac
if grep -qsF '[madvise]' /sys/kernel/mm/transparent_hugepage/enabled; then
  options="-XX:+UseTransparentHugePages $options"
fi

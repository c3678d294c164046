# Tries the Windows archives under Wine, for ./isotherm test windows. Sourced by ./isotherm.

need_wine() {
  { command -v wine && command -v script; } >/dev/null ||
    fail "This test needs Wine for 32 and 64 bits. On Debian, run: sudo dpkg --add-architecture i386 && sudo apt-get update && sudo apt-get install wine wine64 wine32:i386"
  [ -f "${WINDOWS_JDK:-}/bin/java.exe" ] ||
    fail "This test needs a JDK for Windows, of the same version as the one that builds. Unpack one, and set WINDOWS_JDK to the folder that holds its bin/java.exe."
  need_display
}

test_windows() {
  need_wine
  (make_dist "--with-java=$WINDOWS_JDK" >/dev/null)
  export root
  ${display_wrapper[@]+"${display_wrapper[@]}"} bash "$root/releng/tests/under-wine.sh"
}

# What a build needs from the machine: Java, Maven, and on Linux GTK, fonts and a display. Sourced by ./isotherm.

display_wrapper=()

fail() {
  echo "isotherm: $*" >&2
  exit 2
}

# The enforcer in pom.xml has the same limits, but an older Java fails to load Tycho before the enforcer runs.
require_toolchain() {
  local versions
  command -v mvn >/dev/null || fail "Maven 3.10 or newer is required, but mvn is not on the PATH."
  versions=$(cd / && mvn -B --version 2>&1) || fail "Java 25 or newer is required, but Maven finds no JDK. Install one, or set JAVA_HOME."
  if [[ $versions =~ Apache\ Maven\ (([0-9]+)\.([0-9]+)[^[:space:]]*) ]] && ((BASH_REMATCH[2] * 100 + BASH_REMATCH[3] < 310)); then
    fail "Maven 3.10 or newer is required, but $(command -v mvn) is Maven ${BASH_REMATCH[1]}."
  fi
  if [[ $versions =~ Java\ version:\ (([0-9]+)[^,]*) ]] && ((BASH_REMATCH[2] < 25)); then
    fail "Java 25 or newer is required, but Maven runs on Java ${BASH_REMATCH[1]}. Set JAVA_HOME to a newer JDK."
  fi
}

run_maven() {
  require_toolchain
  (cd "$root" && ${display_wrapper[@]+"${display_wrapper[@]}"} mvn -B --no-transfer-progress "$@")
}

install_packages() {
  if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    echo "Installing $*." >&2
    { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@"; } >&2
  else
    fail "Some system packages are missing. On Debian or Ubuntu, run: sudo apt-get install $*"
  fi
}

is_linux() { [ "$(uname)" = Linux ]; }

has_library() { PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -F "$1" >/dev/null; }

need_gtk() {
  if is_linux && ! has_library libgtk-3.so.0; then install_packages libgtk-3-0; fi
}

# Java draws the text of figures with the system's fonts, even without a display.
need_fonts() {
  if is_linux && ! { has_library libfontconfig.so && has_library libharfbuzz.so; }; then
    install_packages fontconfig fonts-dejavu-core libharfbuzz0b
  fi
}

need_display() {
  need_gtk
  if is_linux && [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
    { command -v xvfb-run && command -v xauth; } >/dev/null || install_packages xvfb xauth
    display_wrapper=(xvfb-run -a -s '-screen 0 1366x768x24')
  fi
}

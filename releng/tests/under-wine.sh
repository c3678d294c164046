# The checks of ./isotherm test windows. It needs a display, and has a Wine prefix of its own.
set -euo pipefail

# Not in the checkout: a prefix links to the whole disk, and Tycho follows links when it looks for files.
windows_folder=$(mktemp -d)
mkdir -p "$windows_folder/my programs"
cd "$windows_folder"
export WINEPREFIX=$windows_folder/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8
unset JAVA_HOME JAVA_TOOL_OPTIONS ISOTHERM_HOME ISOTHERM_JAVA_OPTIONS
trap 'wineserver -k; wineserver -w; rm -rf "$windows_folder"' EXIT
trap 'echo "FAILED: line $LINENO of $0." >&2' ERR
product="$windows_folder/my programs/isotherm"
user=$WINEPREFIX/drive_c/users/$(id -un)

fault() { echo "FAILED: $*" >&2; tail -n 20 said.txt >&2; exit 1; }
passed() { echo "Passed: $*"; }
said() { grep -qF -- "$1" said.txt || fault "Nothing says '$1'."; }

# Runs a Windows program, keeps what it says, and checks its exit status.
expect() {
  local wanted=$1 status=0
  shift
  wine "$@" </dev/null 2>&1 | cat >said.txt || status=$?
  [ "$status" = "$wanted" ] || fault "'$*' ended with $status, and not $wanted."
}

isotherm() { expect 0 "$product/isotherm.com" "$@"; }

await() {
  local second
  for second in $(seq 300); do "$@" && return; sleep 1; done
  fault "After $second s, '$*' still does not hold."
}

one_window() { expect 0 wmic process get name && [ "$(tr -d '\0' <said.txt | grep -c javaw.exe)" = 1 ]; }

profile() { gzip -dc "$(find "$product/p2" -name '*.profile.gz' | sort | tail -n 1)" | cksum; }

for archive in "$root"/target/dist/*; do
  [ "$(wc -c <"$archive")" -lt 125000000 ] || { echo "FAILED: $archive has 125 MB or more." >&2; exit 1; }
done
passed "every archive is under 125 MB"

# Wine's own services start here, and must not hold the pipe of a later command open.
mkdir "$WINEPREFIX"
wineserver -p
wine winecfg -v win10 </dev/null >/dev/null 2>&1
# Without an open window, Wine starts its desktop from within "java -version", and Launch4j then waits for that to end.
wine winemine </dev/null >/dev/null 2>&1 &
(cd "my programs" && jar -xf "$root/target/dist/isotherm-win32.win32.x86_64-with-java.zip")
mv "$product/runtime" runtime
expect 2 cmd /c 'my programs\isotherm\isotherm.cmd' --version
said 'needs Java 25'
JAVA_HOME=$(winepath -w runtime 2>/dev/null) isotherm --version
mv runtime "$product/runtime"
expect 0 cmd /c 'my programs\isotherm\isotherm.cmd' --version
WINEPATH=$(winepath -w "$product" 2>/dev/null) expect 2 cmd /c isotherm run absent.study
said absent.study
passed "Java is found or missed, and the typed command gives its status"

isotherm examples
for example in $(grep -o '^example:[a-z-]*' said.txt | grep -v replication); do
  isotherm run "$example" --out "results/${example#*:}"
  passed "$example"
done
grep -q '^cost,scc,963\.' results/quickstart/summary.csv || fault "The quickstart's cost is not 963."
isotherm verify results/quickstart
isotherm run example:quickstart --out parquet --tables parquet
isotherm inspect parquet/response/response.parquet
said standard_error
passed "verify and Parquet"

printf '@chcp 437\r\n@"my programs\\isotherm\\isotherm.com" describe example:damage\r\n' >console.cmd
script -qec 'stty cols 200 rows 2000; wine cmd /c console.cmd' said.txt >/dev/null </dev/null
said '°C'
said 'γ'
passed "a console with code page 437 shows °C and γ"

isotherm extras list
before=$(profile)
mkdir broken
(cd broken && jar -xf "$product/update-site.zip" && rm plugins/*)
expect 2 "$product/isotherm.com" extras install dice --site broken
[ "$(profile)" = "$before" ] || fault "A failed install changed the profile."
isotherm extras install dice
isotherm run example:dice
isotherm extras remove dice
passed "the add-on is installed, run and removed, and a failed install changes nothing"

isotherm desktop install
# Windows lays the user's file types over the machine's, but Wine reads only the machine's.
for key in .study Isotherm.Study; do
  expect 0 reg copy "HKCU\\Software\\Classes\\$key" "HKLM\\Software\\Classes\\$key" /s /f
done
wine "$product/isotherm.exe" example:scc </dev/null >/dev/null 2>&1
await test -f "$user/Isotherm/scc/scc.study"
isotherm new panel 'my study'
wine start 'my study\panel.study' </dev/null >/dev/null 2>&1
await grep -rqs 'panel.study' "$user/.isotherm/workspace/.metadata/.plugins/org.eclipse.core.runtime"
await one_window
if grep -s -A 3 '^!ENTRY .* 4 ' "$user/.isotherm/workspace/.metadata/.log" >said.txt; then fault "The workbench logged an error."; fi
if command -v import >/dev/null; then sleep 10 && import -window root "$root/target/windows.png"; fi
passed "the workbench opens, and takes a study from the desktop"

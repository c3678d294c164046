# Maps ./isotherm test and ./isotherm coverage to Maven, and counts the skipped tests. Sourced by ./isotherm.

run_tests() {
  local module test_classes
  lock_checkout
  need_fonts
  start_marker=$root/target/tests-started
  touch "$start_marker"
  trap report_skipped EXIT
  if [ $# -eq 0 ]; then
    need_display
    build_product verify
    return
  fi
  module=$(find_module "$1") || exit
  # The modules that this one needs are compiled, but only its own test classes run.
  test_classes=${2:-$(cd "$root/$module" && find . -name '*Test.java' | sed -E 's#^\./[a-z]+/##; s#\.java$##; s#/#.#g' | paste -sd, -)}
  set -- verify -pl "$module" -am -Dlint.skip=true "-Dtest=$test_classes"
  case $module in
    releng/tests/workbench) need_display && run_maven "$@" ;;
    releng/tests/product) need_display && build_product "$@" ;;
    *) run_maven "$@" ;;
  esac
}

# Prints the directory of a bundle or a group of tests.
find_module() {
  local name=${1#org.isotherm.} module
  for module in "releng/tests/$name" "bundles/org.isotherm.$name" "releng/$name"; do
    if [ -d "$root/$module" ]; then echo "$module"; return; fi
  done
  fail "There is no bundle or group of tests '$1'. See the directories in bundles/ and releng/tests/."
}

# A skipped test passes, so the last line says how much a green run has left unchecked.
report_skipped() {
  find "$root/bundles" "$root/releng" -path '*/target/surefire-reports/TEST-*.xml' -newer "$start_marker" -exec cat {} + | awk '
    /<testcase /                     { tests++ }
    /<skipped/                       { skipped++; open = 1 }
    open && /needs the reference data/ { data++; open = 0 }
    /<\/testcase>/                   { open = 0 }
    END {
      if (tests == 0) exit
      line = (skipped + 0) " of " tests " tests were skipped"
      if (data > 0) line = line ": " data " need the reference data in ../shared/data, which is absent"
      if (skipped > data) line = line (data > 0 ? ", and " : ": ") (skipped - data) " do not apply to this system"
      print line "."
    }'
}

measure_coverage() {
  lock_checkout
  need_fonts
  need_display
  run_maven verify -Pcoverage -pl '!releng/product,!releng/tests/product,!releng/spark' -Dlint.skip=true
}

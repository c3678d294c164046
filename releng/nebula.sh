# Builds the Nebula add-on, whose libraries come from Eclipse's own sites, and installs it. Sourced by ./isotherm.

# The build stops at the update site, so the product changes only when p2 installs from that.
install_nebula() {
  local log=$root/target/nebula.log
  require_toolchain
  echo "Building the Nebula add-on from Eclipse's sites. This takes a few minutes." >&2
  if run_maven -q package -Pnebula -pl releng/site -am -Dmaven.test.skip=true -Dlint.skip=true >"$log" 2>&1; then
    "$(launcher)" extras install nebula --site "$root/releng/site/target/update-site.zip"
  elif grep -q 'Failed to load p2 repository' "$log"; then
    fail "Eclipse's site $(sed -n 's/.*Failed to load p2 repository.* from location \([^ ]*[^ :]\).*/\1/p' "$log" | head -n 1) cannot be reached, so the Nebula add-on was not built. The product is unchanged. Check the network and Maven's proxy settings."
  else
    fail "The Nebula add-on did not build, and the product is unchanged. See $log."
  fi
}

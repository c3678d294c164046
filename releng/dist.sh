# Makes the archives in target/dist from a build with the dist profile. Sourced by ./isotherm.

dist_folder=$root/target/dist
staging=$dist_folder/staging
built_products=$root/releng/product/target/products/isotherm
platforms=(linux.gtk.x86_64 win32.win32.x86_64 macosx.cocoa.x86_64 macosx.cocoa.aarch64)
java_tools=${JAVA_HOME:+$JAVA_HOME/bin/}

# Lays a platform's product out in the staging folder, and sets $product to the folder with its plug-ins.
stage() {
  local built=$built_products/${1//.//} app=$staging/isotherm/Isotherm.app version
  product=$staging/isotherm
  mkdir -p "$product"
  case $1 in
    linux*)
      cp -Rp "$built/isotherm/." "$product"
      shrink_libraries linux_amd64 ;;
    win32*)
      cp -Rp "$built/isotherm/." "$product"
      cp "$root/releng/desktop/target/window.exe" "$product/isotherm.exe"
      cp "$root/releng/desktop/target/console.exe" "$product/isotherm.com"
      shrink_libraries windows_amd64 ;;
    macosx*)
      product=$app/Contents/Eclipse
      mkdir -p "$app"/Contents/{MacOS,Resources}
      cp -Rp "$built/Isotherm.app/Contents/Eclipse" "$product"
      cp -p "$root/releng/desktop/macos/Isotherm" "$app/Contents/MacOS"
      cp "$root/releng/desktop/macos/isotherm.icns" "$app/Contents/Resources"
      version=$(sed -n 's/^Bundle-Version: \(.*\)\.qualifier/\1/p' "$root/bundles/org.isotherm.app/META-INF/MANIFEST.MF")
      sed "s/@VERSION@/$version/" "$root/releng/desktop/macos/Info.plist" >"$app/Contents/Info.plist"
      # Scripts find the command and the libraries where they are on other systems.
      ln -s Isotherm.app/Contents/Eclipse/{isotherm,plugins,NOTICE.md,LICENSE.md} "$staging/isotherm"
      # DuckDB has no library for Intel Macs, so that archive cannot read Parquet.
      if [ "$1" = macosx.cocoa.aarch64 ]; then shrink_libraries macos_arm64; else shrink_libraries; fi ;;
  esac
}

# Packs a library again without the files that the further arguments, for find, select. It is left uncompressed,
# because the archive compresses it better as a whole.
repack() {
  local jar unpacked=$staging/library
  jar=$(echo "$product/plugins/$1"_*.jar)
  shift
  mkdir "$unpacked"
  (cd "$unpacked" && "${java_tools}jar" -xf "$jar" && if [ $# -gt 0 ]; then find . -type f \( "$@" \) -delete; fi)
  "${java_tools}jar" -cfm0 "$jar" "$unpacked/META-INF/MANIFEST.MF" -C "$unpacked" .
  rm -rf "$unpacked"
}

# Takes DuckDB's name for the platform, if it has a library for it.
shrink_libraries() {
  repack org.duckdb.duckdb_jdbc -name 'libduckdb_java.so_*' ! -name "*_${1:-none}"
  if [ $# -gt 0 ] && ! "${java_tools}jar" -tf "$product"/plugins/org.duckdb.duckdb_jdbc_*.jar | grep "libduckdb_java.so_$1" >/dev/null; then
    fail "DuckDB's jar has no native library named libduckdb_java.so_$1. Update the platform names in releng/dist.sh."
  fi
  # Eclipse uses ICU only to find the ends of words, and none of its names and formats for other languages.
  repack com.ibm.icu -path '*/icudata/*/*' ! -path '*/brkitr/*'
  repack org.eclipse.collections.impl
}

pack_staging() {
  case $1 in
    win32*) "${java_tools}jar" -cfM "$dist_folder/isotherm-$1.zip" -C "$staging" isotherm ;;
    *) tar -czf "$dist_folder/isotherm-$1.tar.gz" -C "$staging" isotherm ;;
  esac
}

jdk_fact() { sed -n "s/^$2=\"\\(.*\\)\".*/\\1/p" "$1/release"; }

platform_of_jdk() {
  case $(jdk_fact "$1" OS_NAME):$(jdk_fact "$1" OS_ARCH) in
    Linux:x86_64 | Linux:amd64) echo linux.gtk.x86_64 ;;
    Windows:x86_64 | Windows:amd64) echo win32.win32.x86_64 ;;
    Darwin:x86_64 | Darwin:amd64) echo macosx.cocoa.x86_64 ;;
    Darwin:aarch64) echo macosx.cocoa.aarch64 ;;
    *) fail "The JDK in $1 is for a system that Isotherm has no archive for." ;;
  esac
}

feature_version() { jdk_fact "$1" JAVA_VERSION | cut -d . -f 1; }

own_jdk() { "${java_tools}java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p'; }

runs_here() { "$1/bin/jlink" --version >/dev/null 2>&1; }

# Prints the home of the JDK in a folder, once it is clear that a runtime can be cut from it.
checked_jdk() {
  local jdk=$1
  if [ -d "$jdk/Contents/Home" ]; then jdk=$jdk/Contents/Home; fi
  [ -f "$jdk/release" ] || fail "There is no JDK in $jdk. Name the folder that holds its file 'release'."
  platform_of_jdk "$jdk" >/dev/null
  [ "$(feature_version "$jdk")" -ge 25 ] || fail "The JDK in $jdk is older than Java 25."
  if ! runs_here "$jdk"; then
    [ -d "$jdk/jmods" ] || fail "The JDK in $jdk has no folder jmods, which a JDK for another system needs."
    [ "$(feature_version "$jdk")" = "$(feature_version "$(own_jdk)")" ] ||
      fail "Only Java $(feature_version "$jdk") can cut a runtime from $jdk. Set JAVA_HOME to such a JDK for this machine."
  fi
  echo "$jdk"
}

add_runtime() {
  local jlink=("$1/bin/jlink") modules=java.se,jdk.charsets,jdk.localedata,jdk.management,jdk.net,jdk.unsupported,jdk.xml.dom,jdk.zipfs
  runs_here "$1" || jlink=("${java_tools}jlink" --module-path "$1/jmods")
  # Isotherm writes numbers in one way everywhere, so it needs no other language's formats.
  "${jlink[@]}" --no-header-files --no-man-pages --strip-java-debug-attributes --include-locales=en \
    --add-modules "$modules" --output "$product/runtime" >&2
  # A JDK comes with this archive of its own classes, and starts more slowly without it.
  if runs_here "$1"; then "$product/runtime/bin/java" -Xshare:dump >/dev/null; fi
}

# Takes --with-java, or any number of --with-java=JDK, and gives Maven's options to Maven.
make_dist() {
  local argument jdk platform product jdks=() options=()
  for argument; do
    case $argument in
      --with-java) jdks+=("$(checked_jdk "$(own_jdk)")") || exit ;;
      --with-java=*) jdks+=("$(checked_jdk "${argument#*=}")") || exit ;;
      -[PD]?*) options+=("$argument") ;;
      *) fail "dist takes --with-java, --with-java=JDK and Maven's -P and -D options, but not '$argument'." ;;
    esac
  done
  lock_checkout
  echo "Building Isotherm for every platform. This takes a few minutes." >&2
  build_product -q package -Pdist -pl releng/desktop "${product_only[@]}" ${options[@]+"${options[@]}"} >&2
  rm -rf "$dist_folder"
  for platform in "${platforms[@]}"; do
    stage "$platform"
    pack_staging "$platform"
    for jdk in ${jdks[@]+"${jdks[@]}"}; do
      if [ "$(platform_of_jdk "$jdk")" = "$platform" ]; then
        rm -rf "$product/runtime"
        add_runtime "$jdk"
        pack_staging "$platform-with-java"
      fi
    done
    rm -rf "$staging"
  done
  cp "$root/releng/site/target/update-site.zip" "$dist_folder/isotherm-update-site.zip"
  printf '%s\n' "$dist_folder"/*
}

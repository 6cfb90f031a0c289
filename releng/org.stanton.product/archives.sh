#!/bin/sh
# Packs what Tycho has built. Maven runs it in this folder, as: archives.sh VERSION JDK OUTPUT
set -eu

version=$1
jdk=$2
output=$3
stage=$PWD/target/stage
# What the product and Eclipse use of Java, with every encoding for other people's data files.
modules=java.se,jdk.charsets,jdk.localedata,jdk.management,jdk.unsupported,jdk.xml.dom,jdk.zipfs

# Copies the product $1, as built for the system $2, to the folder $3.
lay_out() {
  plugins=$(find "target/products/$1/$2" -type d -name plugins -prune)
  mkdir -p "${3%/*}"
  cp -R "${plugins%/plugins}" "$3"
  chmod -R u=rwX,go=rX "$3"
}

# Packs the folder $1 of the stage as the file $2.
pack() {
  case $2 in
    *.zip) "$jdk/bin/jar" --create --no-manifest --file "$output/$2" -C "$stage" "$1" ;;
    # The jars inside are compressed already.
    *) tar -C "$stage" --owner=0 --group=0 -cf - "$1" | gzip -1 >"$output/$2" ;;
  esac
}

# Archives the product $1 for the system $2, under a name that ends in $3.
archive() {
  lay_out "$1" "$2" "$stage/$1"
  pack "$1" "$1-$version$3"
  rm -r "${stage:?}/$1"
}

archive_with_runtime() {
  lay_out stanton "linux/gtk/$1" "$stage/stanton"
  "$jdk/bin/jlink" --add-modules $modules --no-header-files --no-man-pages \
    --generate-cds-archive --output "$stage/stanton/runtime"
  pack stanton "stanton-$version-linux-$1-java.tar.gz"
}

# Takes the folder that archive_with_runtime has left, since Debian 12 has no Java 21.
debian_package() {
  root=$stage/debian
  mkdir -p "$root/opt" "$root/usr/bin"
  cp -R debian/. "$root"
  mv "$stage/stanton" "$root/opt"
  ln -s /opt/stanton/stanton "$root/usr/bin/stanton"
  architecture=$(dpkg --print-architecture)
  printf 'Version: %s\nArchitecture: %s\nInstalled-Size: %s\n' "$version" "$architecture" \
    "$(du -sk "$root" | cut -f1)" >>"$root/DEBIAN/control"
  chmod -R u=rwX,go=rX "$root"
  dpkg-deb --root-owner-group -Zgzip -z1 --build "$root" \
    "$output/stanton_${version}_$architecture.deb"
}

rm -rf "$stage" "$output"
mkdir -p "$stage" "$output"
cp -R target/repository "$output/repository"
# These are packed on another core, and so on a stage of their own.
(
  stage=$stage/plain
  archive stanton linux/gtk/x86_64 -linux-x86_64.tar.gz
  archive stanton linux/gtk/aarch64 -linux-aarch64.tar.gz
  archive stanton macosx/cocoa/x86_64 -macos-x86_64.tar.gz
  archive stanton macosx/cocoa/aarch64 -macos-aarch64.tar.gz
  archive stanton win32/win32/x86_64 -windows-x86_64.zip
  # The engine has no native code, so one archive serves every system.
  archive stanton-engine linux/gtk/x86_64 .tar.gz
) &
plain=$!

if [ "$(uname -s)" != Linux ]; then
  echo "The archive with a Java runtime and the Debian package are built on Linux only."
else
  archive_with_runtime "$(uname -m)"
  if command -v dpkg-deb >/dev/null; then
    debian_package
  else
    echo "The Debian package is left out: it needs dpkg-deb."
  fi
fi
wait $plain
rm -r "$stage"

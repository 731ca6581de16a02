#!/bin/sh
# Builds the library for this machine with cc, and with "cross" for the other architecture too.
# usage: build.sh TARGET_FOLDER [host|cross]
set -eu
cd "$(dirname "$0")"
target=$1
mode=${2:-host}
host=$(uname -m)
flags="-std=c11 -O2 -Wall -Wextra -Werror -fPIC -ffreestanding -fno-stack-protector -fvisibility=hidden"

instructions() {
  case ${1##*/} in
    pclmul.c) echo -mpclmul -msse4.1 ;;
    avx2.c) echo -mpclmul -msse4.2 -mavx2 -mvpclmulqdq ;;
    avx512.c) echo -mpclmul -mavx512f -mavx512bw -mavx512vl -mavx512vbmi2 -mbmi2 -mvpclmulqdq -mgfni ;;
    pmull.c) echo -march=armv8-a+crypto ;;
  esac
}

# build ARCHITECTURE LINKER_FLAGS COMPILER...
build() {
  arch=$1 link="-nostdlib -Wl,-z,noexecstack $2"
  shift 2
  # A compiler's own default may be newer than the processor that is asked what it has.
  case $arch in
    x86_64) set -- "$@" -march=x86-64 -mtune=generic ;;
    *) set -- "$@" -march=armv8-a ;;
  esac
  objects=$target/objects/$arch
  library=$target/classes/io/crcsmith/kernel/linux-$arch.so
  mkdir -p "$objects" "${library%/*}" || return
  for source in src/main/c/jni.c src/main/c/"$arch"/*.c; do
    "$@" $flags $(instructions "$source") -c "$source" -o "$objects/${source##*/}.o" || return
  done
  "$@" $link -shared -s -Wl,-Bsymbolic,--no-undefined "$objects"/*.o -o "$library" || return
  "$@" $flags $link -static src/test/c/guard.c "$objects"/*.o -o "$target/guard-$arch" || return
  "$@" $flags $link -static -DOVERRUN src/test/c/guard.c "$objects"/*.o -o "$target/overrun-$arch"
}

left_out() {
  [ "$mode" = host ] || exit 1
  rm -f "$target"/classes/io/crcsmith/kernel/*.so
  echo "crcsmith-native: the native kernel was left out, since $1. Crcsmith runs in pure Java."
  exit 0
}

case $(uname -s)-$host in
  Linux-x86_64) other=aarch64 ;;
  Linux-aarch64) other=x86_64 ;;
  *) left_out "it is only for Linux on x86-64 and arm64" ;;
esac
command -v "${CC:-cc}" >/dev/null || left_out "there is no C compiler (${CC:-cc})"
build "$host" "" "${CC:-cc}" || left_out "${CC:-cc} could not build it"
if [ "$mode" = cross ]; then
  build $other -fuse-ld=lld clang --target=$other-linux-gnu
fi

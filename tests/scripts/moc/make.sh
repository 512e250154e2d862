command -v make >/dev/null || { echo 'there is no make'; exit 77; }
. "$(dirname "$0")/builds.bash"
prepare "$1" make Makefile
build() { make -j8; }
out=gen check_build

command -v ninja >/dev/null || { echo 'there is no ninja'; exit 77; }
. "$(dirname "$0")/builds.bash"
prepare "$1" ninja build.ninja
touch ids.log
build() { ninja; }
out=gen check_build

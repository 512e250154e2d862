command -v cmake >/dev/null && command -v ninja >/dev/null || { echo 'there is no cmake, or no ninja'; exit 77; }
. "$(dirname "$0")/builds.bash"
prepare "$1" cmake CMakeLists.txt
touch ids.log
cmake -G Ninja -B build . || exit 1
build() { cmake --build build; }
out=build/gen check_build

# shellcheck shell=bash
# Configures and builds in build/, keeping whatever a plain `cmake -B build` chose there.
source "${root:?}/tools/setup/packages.sh"

build=$root/build

cores() {
    nproc 2>/dev/null || getconf _NPROCESSORS_ONLN
}

# configure [CMAKE OPTIONS] shows CMake's commentary the first time, and later only its warnings.
configure() {
    local manager
    manager=$(package_manager)
    if [[ -e $build/cmake_install.cmake ]]; then
        set -- --log-level=NOTICE "$@"
    # On Windows, Ninja would need a developer prompt; Visual Studio's generator does not.
    elif [[ ! -e $build/CMakeCache.txt && -z ${CMAKE_GENERATOR-} && $manager != winget ]] &&
        have ninja; then
        set -- -G Ninja "$@"
    fi
    if ! cmake -S "$root" -B "$build" "$@" | without_routine_lines; then
        [[ $manager == apt ]] || print_install_command chapters
        fail "CMake could not configure the build; its reason is above" \
            "If the checkout has moved or the compiler has changed, delete $build and try again."
    fi
}

# build_targets [TARGET...] builds those, or everything.
build_targets() {
    [[ $# -eq 0 ]] || set -- --target "$@"
    cmake --build "$build" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(cores)}" "$@" |
        without_routine_lines || fail "the build failed" "Start with the first error above."
}

# build_program NAME leaves a program at $(program_path NAME).
build_program() {
    # Configuring again finds what was installed since the last time, such as a shader compiler.
    [[ -e $build/cmake_install.cmake && -x $(program_path "$1") ]] || configure
    build_targets "$1"
}

program_path() {
    echo "$build/bin/$1"
}

# Drops what CMake, Ninja and Make say even when they have nothing to do.
without_routine_lines() {
    grep --text --line-buffered -v -E -e '^ninja: no work to do' -e '^\[[ 0-9]+%\] Built target' \
        -e 'Re-checking globbed' -e '^-- (Configuring done|Generating done|Build files have)' >&2 ||
        true
}

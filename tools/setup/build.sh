# shellcheck shell=bash
# Configures and builds in build/, keeping whatever a plain `cmake -B build` chose there.
source "${root:?}/tools/setup/packages.sh"

build=$root/build

cores() {
    nproc 2>/dev/null || getconf _NPROCESSORS_ONLN
}

# Prints the reason, if any, why the build folder cannot be trusted. CMake keeps absolute paths, so a
# copied folder would go on building the original's sources.
staleness() {
    local entry path names='CMAKE_(HOME_DIRECTORY|CACHEFILE_DIR|COMMAND|MAKE_PROGRAM|CXX_COMPILER)'
    local found='(Vulkan_|FF_)[A-Za-z_]+:(FILE)?PATH|(glfw3|fmt|glm|GTest|TinyGLTF|draco)_DIR:PATH'
    while IFS='=' read -r entry path; do
        path=${path%$'\r'}
        case $entry in
        CMAKE_HOME_DIRECTORY:*) [[ $path -ef $root ]] || echo "was made for the checkout in $path" ;;
        CMAKE_CACHEFILE_DIR:*) [[ $path -ef $build ]] || echo "was made in $path" ;;
        *) [[ -e $path ]] || echo "uses $path, which has gone" ;;
        esac
    done < <(grep -s -E "^($names:[A-Z]+|$found)=([A-Za-z]:)?/" "$build/CMakeCache.txt")
}

# Removes what CMake made there, and leaves anything of the reader's, such as a screenshot.
renew_if_stale() {
    local reasons folder
    reasons=$(staleness)
    [[ -n $reasons ]] || return 0
    say "$build ${reasons##*$'\n'}, so it is being made afresh, with default options."
    if [[ -L $build ]]; then
        rm "$build" # What it leads to may be the other checkout's.
        return
    fi
    for folder in "$root"/*/ bin lib _deps CMakeFiles; do
        folder=${folder%/}
        rm -rf "${build:?}/${folder##*/}"
    done
    rm -f "$build"/{CMakeCache.txt,cmake_install.cmake,Makefile,build.ninja,.ninja_deps,.ninja_log}
}

# configure [CMAKE OPTIONS] shows CMake's commentary the first time, and later only its warnings.
configure() {
    local manager
    manager=$(package_manager)
    renew_if_stale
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
            "If the compiler has changed, delete $build and try again."
    fi
}

# build_targets [TARGET...] builds those, or everything.
build_targets() {
    [[ $# -eq 0 ]] || set -- --target "$@"
    cmake --build "$build" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(cores)}" "$@" |
        without_routine_lines || fail "the build failed" "Start with the first error above."
}

# Prints the CMake options, each as -DNAME=$2, that let chapter $1 and those before it download a
# library that the system lacks.
fetch_options() {
    local folder
    [[ -d $root/chapters/$1 ]] || return 0
    for folder in "$root"/chapters/[0-9][0-9]_*; do
        [[ ! -e $folder/dependencies.cmake ]] ||
            sed -n "s/^option(\(FF_FETCH_[A-Z_]*\) .*/-D\1=$2/p" "$folder/dependencies.cmake"
        [[ ${folder##*/} != "$1" ]] || break
    done
}

# build_program NAME leaves a program at $(program_path NAME).
# shellcheck disable=SC2046
build_program() {
    renew_if_stale
    # Configuring again finds what was installed since the last time, such as a shader compiler.
    if [[ ! -e $build/cmake_install.cmake || ! -x $(program_path "$1") ]]; then
        if [[ -z $(fetch_options "$1" ON) ]]; then
            configure
        elif ! (configure $(fetch_options "$1" ON)); then
            # Or no earlier chapter would build until the download worked.
            cmake -S "$root" -B "$build" $(fetch_options "$1" OFF) &>/dev/null || true
            exit 1
        fi
    fi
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

# shellcheck shell=bash
# Windows: built with MinGW, with every library through FetchContent, and run under Wine.

fetch_libraries() {
    step "Debian's source packages"
    fetch_sources trixie glfw3 fmtlib libstb googletest vulkan-loader
    fetch_sources bookworm glm tinygltf nlohmann-json3
    # This library is one header, so its binary package is its source.
    mkdir -p "${sources:?}/cxxopts/include"
    cp -p /usr/include/cxxopts.hpp "$sources/cxxopts/include"
}

# Headers and a loader, as the Vulkan SDK has them. Wine's own vulkan-1.dll loads no layers, so the
# simulator needs this one. Wine runs everything as an administrator, for whom a loader that was
# built the usual way ignores the variables that say where a layer is.
build_vulkan_sdk() {
    local sdk=${rigs:?}/windows-sdk loader=$sources/vulkan-loader
    [[ ! -e $sdk/bin/vulkan-1.dll ]] || return 0
    step "Vulkan's headers and loader for Windows"
    quietly cmake -S "$loader/vulkan-headers" -B "$sdk/headers" -G Ninja --install-prefix "$sdk" \
        -DVULKAN_HEADERS_ENABLE_TESTS=OFF -DVULKAN_HEADERS_ENABLE_MODULE=OFF
    quietly cmake --install "$sdk/headers"
    mkdir -p "$loader/loader/generated" # Debian leaves out what can be generated.
    quietly python3 "$loader/scripts/generate_source.py" "$sdk/share/vulkan/registry" --incremental
    quietly cmake -S "$loader" -B "$sdk/loader" -G Ninja --install-prefix "$sdk" -DUSE_GAS=ON \
        -DLOADER_USE_UNSAFE_FILE_SEARCH=ON -DCMAKE_SHARED_LINKER_FLAGS=-static
    quietly cmake --build "$sdk/loader" --target install
}

start_wine() {
    step "Wine"
    export WINEPREFIX=$rigs/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
    unset DISPLAY WAYLAND_DISPLAY
    ensure_display
    # Wine's desktop belongs to one X server, so all the checks share this private one.
    export FF_TEST_REAL_DISPLAY=1
    mkdir -p "$WINEPREFIX"
    wineserver --persistent
    trap 'wineserver --kill' EXIT # Ends only the server of this WINEPREFIX.
    quietly wineboot --init
    cp "$rigs/windows-sdk/bin/vulkan-1.dll" "$WINEPREFIX/drive_c/windows/system32/vulkan-1.dll"
    # The loader reads drivers from the registry only where DirectX works. Set here, the variable
    # is not seen by Linux's loader, underneath.
    quietly wine reg add 'HKCU\Environment' /f /v VK_DRIVER_FILES \
        /d 'C:\windows\system32\winevulkan.json'
    WINEDLLOVERRIDES+=';vulkan-1=n'
}

rig_windows() {
    ensure_packages chapters display tests windows
    fetch_libraries
    export CMAKE_TOOLCHAIN_FILE=${root:?}/tools/platform/mingw.cmake
    build_vulkan_sdk
    build_without_warnings windows Debug
    start_wine
    check windows windows.py
    # Our programs did without the compiler's DLLs. A reader's own would find them on PATH.
    local compiler=x86_64-w64-mingw32-g++-posix library
    for library in libstdc++-6.dll libwinpthread-1.dll; do
        WINEPATH+="$(dirname "$("$compiler" -print-file-name="$library")");"
    done
    export WINEPATH
    suite windows --tests-regex '^(unit|install)\.' --exclude-regex deb_ --label-exclude '^x11$'
}

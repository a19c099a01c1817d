# shellcheck shell=bash
# A recent lavapipe and validation layer from conda-forge, beneath the programs in build/, and VMA.

current=${rigs:?}/current
current_packages=(mesa-lavapipe=26.2.3 vulkan-validation-layers=1.4.341
    vulkan-memory-allocator=3.3.0)

# Tests that use no driver, or in the benchmark's case choose Debian's.
without_a_driver='^(bench|harness|layout|platform|run|stale_builds|unit)\.'
without_a_driver+='|^book\.(checks|steps|text)\.|^chapters\.(building|configuring)\.'
without_a_driver+='|^by_hand\.(limits|mine)\.'
# The slow tests of the layer alone, which are not the check's.
only_the_layer='^simulator\.(choices|faults|windows)\.'
# What the hints say of a spoilt picture does not depend on the driver.
only_the_hints='^simulator\.marking_scenes\.(names|fails)_'

install_current() {
    [[ $(cat "$current/.complete" 2>/dev/null) != "$current ${current_packages[*]}" ]] || return 0
    have micromamba || fail "this rig needs micromamba, to install from conda-forge" \
        "It is a single program. Follow \"Micromamba Installation\" in Mamba's manual, or run" \
        "conda install --channel conda-forge micromamba, and put it on PATH."
    step "Installing ${current_packages[*]}"
    rm -rf "$current"
    quietly micromamba create --yes --prefix "$current/packages" --override-channels \
        --channel conda-forge "${current_packages[@]}"

    # Programs see only what is put here. The packages' other libraries would displace Debian's.
    mkdir -p "$current"/{lib,share/vulkan/{icd.d,explicit_layer.d}}
    cp "$current"/packages/share/vulkan/icd.d/lvp_icd*.json "$current/share/vulkan/icd.d"
    # The layer needs a newer C++ library than the one that our programs would load first.
    ln -s ../packages/lib/{libstdc++.so.6,libgcc_s.so.1} "$current/lib"
    # Its manifest gives a bare name, by which the loader would find Debian's old layer.
    local manifest=share/vulkan/explicit_layer.d/VkLayer_khronos_validation.json
    sed 's|\("library_path": *"\)|\1../../../packages/lib/|' "$current/packages/$manifest" \
        >"$current/$manifest"
    ln -s /usr/share/themes "$current/share" # Openbox will not start without one.
    echo "$current ${current_packages[*]}" >"$current/.complete"
}

# A rig that had fallen back on Debian's would pass, and prove nothing.
confirm_current() {
    local said package
    said=$(VK_LOADER_DEBUG=layer VK_INSTANCE_LAYERS=VK_LAYER_KHRONOS_validation \
        env -u DISPLAY -u WAYLAND_DISPLAY vulkaninfo --summary 2>&1) || true
    for package in "Mesa ${current_packages[0]#*=}" "${current_packages[1]#*=}" \
        packages/lib/libVkLayer_khronos_validation.so; do
        [[ $said == *"$package"* ]] || fail "the loader is not using $package" \
            "$(tail -n 20 <<<"$said")" "Delete $current, and try again."
    done
}

rig_current() {
    install_current
    [[ $* != --install ]] || return 0
    ensure_packages chapters display tests
    step "Building whatever build/ lacks"
    configure -DFF_BUILD_TESTS=ON
    build_targets

    unset VK_DRIVER_FILES VK_ICD_FILENAMES VK_LAYER_PATH VK_ADD_LAYER_PATH
    export FF_CURRENT=$current XDG_DATA_DIRS=$current/share LD_LIBRARY_PATH=$current/lib
    confirm_current
    # One more than the cores, since many tests spend their time waiting.
    local ctest=(ctest --test-dir "${build:?}" -C Debug --output-on-failure --no-tests=error
        --parallel $(($(cores) + 1)))
    if [[ $# -gt 0 ]]; then
        step "CTest $*"
        "${ctest[@]}" "$@"
        return
    fi
    step "The quick tests"
    "${ctest[@]}" --label-exclude '^(slow|current)$' --exclude-regex "$without_a_driver"
    step "The check's slow tests"
    "${ctest[@]}" --label-regex slow --label-exclude '^current$' --tests-regex '^simulator\.' \
        --exclude-regex "$only_the_layer|$only_the_hints"
    step "The tests that need VMA or descriptor indexing"
    "${ctest[@]}" --label-regex '^current$'
}

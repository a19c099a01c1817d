name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      options: --init # Something has to collect the X servers that the tests leave to end.
    timeout-minutes: 90
    steps:
      - run: apt-get update && apt-get install --yes --no-install-recommends git ca-certificates bzip2
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2 # For ./run platform current.
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run

  # These runners promise no Vulkan driver, so they build everything and run what needs none.
  without-a-driver:
    strategy:
      fail-fast: false
      matrix:
        system: [windows-2025, macos-15]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4

      - name: Install the Vulkan SDK
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          winget install --exact --id KhronosGroup.VulkanSDK --source winget --accept-package-agreements --accept-source-agreements
          $sdk = [Environment]::GetEnvironmentVariable('VULKAN_SDK', 'Machine')
          Add-Content $env:GITHUB_ENV "VULKAN_SDK=$sdk"

      - name: Install Vulkan and MoltenVK
        if: runner.os == 'macOS'
        run: brew install glslang vulkan-headers vulkan-loader vulkan-validationlayers molten-vk

      - name: Build, fetching the other libraries
        run: |
          cmake --preset release -DFF_WARNINGS_AS_ERRORS=ON -DFF_FETCH_TINYGLTF=ON
          cmake --build --preset release --parallel 3

      - name: Unit tests
        run: ctest --preset release --tests-regex '^unit\.'

      - name: Install, and build the starter against the install
        run: |
          cmake --install build-release --config Release --prefix "$RUNNER_TEMP/installed"
          for chapter in "$RUNNER_TEMP"/installed/bin/[0-9]*; do "$chapter" --help; done
          cmake -S starter -B build-starter -DCMAKE_BUILD_TYPE=Release -DCMAKE_PREFIX_PATH="$RUNNER_TEMP/installed"
          cmake --build build-starter --config Release

      - name: Package
        run: cmake --build --preset release --target package

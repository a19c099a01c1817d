# Each library comes from the system where it is installed, and is otherwise fetched at a fixed tag.

find_package(Vulkan QUIET)
if(NOT Vulkan_FOUND)
    message(FATAL_ERROR "Vulkan's headers and loader were not found. Install libvulkan-dev (Debian, "
        "Ubuntu) or the Vulkan SDK; docs/setup.md has the steps for each platform.")
endif()

# Sets <name>_SOURCE_DIR. With HEADERS_ONLY, the library's own CMake is not run.
function(ff_fetch name repository tag)
    message(STATUS "${name} is not installed, so using ${repository} at ${tag}")
    include(FetchContent)
    FetchContent_Declare(${name}
        GIT_REPOSITORY https://github.com/${repository}.git GIT_TAG ${tag} SOURCE_SUBDIR no-cmake)
    FetchContent_MakeAvailable(${name})
    set(${name}_SOURCE_DIR "${${name}_SOURCE_DIR}" PARENT_SCOPE)
    if(NOT ARGN STREQUAL "HEADERS_ONLY")
        set(BUILD_SHARED_LIBS OFF) # A chapter is one file, wherever it is copied.
        add_subdirectory("${${name}_SOURCE_DIR}" "${${name}_BINARY_DIR}" EXCLUDE_FROM_ALL)
    endif()
endfunction()

# Makes a fetched library part of our install. Warnings from its headers are not ours to mend.
set(FF_FETCHED_TARGETS "")
function(ff_adopt target headers)
    set_target_properties(${target} PROPERTIES PUBLIC_HEADER ""
        INTERFACE_INCLUDE_DIRECTORIES "$<BUILD_INTERFACE:${headers}>"
        INTERFACE_SYSTEM_INCLUDE_DIRECTORIES "$<BUILD_INTERFACE:${headers}>")
    set(FF_FETCHED_TARGETS ${FF_FETCHED_TARGETS} ${target} PARENT_SCOPE)
endfunction()

find_package(glfw3 3.3 QUIET)
if(NOT TARGET glfw)
    set(GLFW_INSTALL OFF)
    ff_fetch(glfw glfw/glfw 3.4)
    ff_adopt(glfw "${glfw_SOURCE_DIR}/include")
endif()

find_package(fmt 8 QUIET)
if(NOT TARGET fmt::fmt)
    set(FMT_INSTALL OFF)
    ff_fetch(fmt fmtlib/fmt 10.1.1)
    ff_adopt(fmt "${fmt_SOURCE_DIR}/include")
endif()

find_package(glm QUIET)
if(NOT TARGET glm::glm)
    ff_fetch(glm g-truc/glm 0.9.9.8 HEADERS_ONLY)
    add_library(ff_glm INTERFACE)
    add_library(glm::glm ALIAS ff_glm)
    ff_adopt(ff_glm "${glm_SOURCE_DIR}")
endif()

find_path(FF_CXXOPTS_DIR cxxopts.hpp)
if(NOT FF_CXXOPTS_DIR)
    ff_fetch(cxxopts jarro2783/cxxopts v3.2.1 HEADERS_ONLY)
    set(FF_CXXOPTS_DIR "${cxxopts_SOURCE_DIR}/include")
endif()

find_path(FF_STB_DIR stb_image_write.h PATH_SUFFIXES stb)
if(NOT FF_STB_DIR)
    ff_fetch(stb nothings/stb 5736b15f7ea0ffb08dd38af21067c314d6a3aae9 HEADERS_ONLY) # It has no tags.
    set(FF_STB_DIR "${stb_SOURCE_DIR}")
endif()

if(FF_BUILD_TESTS)
    find_package(GTest CONFIG QUIET)
    if(NOT TARGET GTest::gtest_main)
        set(gtest_force_shared_crt ON CACHE BOOL "Use the same C runtime as the chapters")
        set(INSTALL_GTEST OFF CACHE BOOL "Install GoogleTest")
        ff_fetch(googletest google/googletest v1.16.0)
    endif()
endif()

# Sets `result` to the window systems, of X11, WAYLAND and WIN32, that GLFW was built for.
function(ff_glfw_window_systems result)
    get_target_property(installed glfw IMPORTED)
    set(systems "")
    if(WIN32)
        set(systems WIN32)
    elseif(installed AND NOT APPLE)
        # Looking for the functions' names in the library is much quicker than trying to link them.
        get_target_property(library glfw LOCATION)
        file(STRINGS "${library}" functions REGEX "^glfwGet(X11|Wayland)Display$")
        find_path(FF_XRANDR_DIR X11/extensions/Xrandr.h) # glfw3native.h includes these two.
        find_path(FF_WAYLAND_DIR wayland-client.h)
        if(FF_XRANDR_DIR AND glfwGetX11Display IN_LIST functions)
            list(APPEND systems X11)
        endif()
        if(FF_WAYLAND_DIR AND glfwGetWaylandDisplay IN_LIST functions)
            list(APPEND systems WAYLAND)
        endif()
    elseif(NOT APPLE)
        foreach(system X11 WAYLAND)
            if(GLFW_BUILD_${system})
                list(APPEND systems ${system})
            endif()
        endforeach()
    endif()
    set(${result} "${systems}" PARENT_SCOPE)
endfunction()

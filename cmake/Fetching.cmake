# Each library comes from the system where it is installed, and is otherwise fetched at a fixed tag.

# Sets <name>_SOURCE_DIR. With HEADERS_ONLY, the library's own CMake is not run.
function(ff_fetch name repository tag)
    message(STATUS "${name} is not installed or is too old, so using ${repository} at ${tag}")
    string(TOUPPER "FETCHCONTENT_SOURCE_DIR_${name}" own_copy)
    find_package(Git QUIET)
    if(NOT GIT_FOUND AND NOT ${own_copy})
        message(FATAL_ERROR "Fetching ${name} needs Git, which was not found. Install it, or "
            "unpack ${repository} at ${tag} yourself and give its folder as ${own_copy}.")
    endif()
    include(FetchContent)
    FetchContent_Declare(${name}
        GIT_REPOSITORY https://github.com/${repository}.git GIT_TAG ${tag} SOURCE_SUBDIR no-cmake)
    FetchContent_MakeAvailable(${name})
    set(${name}_SOURCE_DIR "${${name}_SOURCE_DIR}" PARENT_SCOPE)
    if(NOT name STREQUAL "googletest") # No part of it is installed, so it needs no licence there.
        set_property(GLOBAL APPEND PROPERTY FF_FETCHED ${name})
    endif()
    if(NOT ARGN STREQUAL "HEADERS_ONLY")
        set(BUILD_SHARED_LIBS OFF) # A chapter is one file, wherever it is copied.
        add_subdirectory("${${name}_SOURCE_DIR}" "${${name}_BINARY_DIR}" EXCLUDE_FROM_ALL)
    endif()
endfunction()

# Makes a fetched library part of our install, with any further arguments naming the folders of
# `headers` that a reader's program includes. Warnings from its headers are not ours to mend.
set(FF_FETCHED_TARGETS "")
function(ff_adopt target headers)
    set_target_properties(${target} PROPERTIES PUBLIC_HEADER ""
        INTERFACE_INCLUDE_DIRECTORIES "$<BUILD_INTERFACE:${headers}>"
        INTERFACE_SYSTEM_INCLUDE_DIRECTORIES "$<BUILD_INTERFACE:${headers}>")
    set(FF_FETCHED_TARGETS ${FF_FETCHED_TARGETS} ${target} PARENT_SCOPE)
    list(TRANSFORM ARGN PREPEND "${headers}/")
    set_property(GLOBAL APPEND PROPERTY FF_FETCHED_HEADERS ${ARGN})
endfunction()

# Has find_package(FirstFrame) look for a package of the system's that our libraries link.
function(ff_install_finds)
    list(JOIN ARGN " " package)
    set_property(GLOBAL APPEND_STRING PROPERTY FF_FIND_DEPENDENCIES "find_dependency(${package})\n")
endfunction()

# The same for one that only late chapters link, so that a project on earlier ones can do without.
function(ff_install_finds_if_there package)
    set_property(GLOBAL APPEND_STRING PROPERTY FF_FIND_DEPENDENCIES
        "find_package(${package} QUIET)\n")
endfunction()

# What keeps the wait after an edit short. docs/performance.md has the figures.

if(PROJECT_IS_TOP_LEVEL AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CMAKE_CROSSCOMPILING)
    # Linking is otherwise a third of the wait. GCC knows of mold from 12.1.
    find_program(FF_MOLD ld.mold)
    if(FF_MOLD AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12.1)
        add_link_options($<$<CONFIG:Debug>:-fuse-ld=mold>)
    endif()
endif()

# Most of the time that a lesson file takes to compile goes on the same few headers, so they are
# compiled once. -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON turns this off.

function(ff_precompile target)
    if(TARGET ff_precompiled)
        target_precompile_headers(${target} REUSE_FROM ff_precompiled)
        target_link_libraries(${target} PRIVATE Vulkan::Vulkan fmt::fmt)
    endif()
endfunction()

# A compiler cache does the same job, and is defeated by precompiled headers.
if(MSVC OR CMAKE_CXX_COMPILER_LAUNCHER OR CMAKE_DISABLE_PRECOMPILE_HEADERS)
    return()
endif()

# Clang's tools, such as clangd, would try to read GCC's precompiled header and give up. They do not
# look for one when the option is spelt this way, which to GCC means the same.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    set(CMAKE_CXX_COMPILE_OPTIONS_USE_PCH -Xpreprocessor -include<PCH_HEADER>)
endif()

file(CONFIGURE OUTPUT precompiled.cpp CONTENT "// A target needs a source.\n")
add_library(ff_precompiled OBJECT "${PROJECT_BINARY_DIR}/precompiled.cpp")
target_link_libraries(ff_precompiled PRIVATE Vulkan::Vulkan fmt::fmt)
ff_warnings(ff_precompiled) # Its options must match those of its users.
target_precompile_headers(ff_precompiled PRIVATE <algorithm> <functional> <optional> <set> <span>
    <stdexcept> <string> <vector> <vulkan/vulkan.h>)
if(fmt_VERSION VERSION_GREATER_EQUAL 11) # As in common/report.hpp.
    target_precompile_headers(ff_precompiled PRIVATE <fmt/format.h>)
else()
    target_precompile_headers(ff_precompiled PRIVATE <fmt/core.h>)
endif()

# Vulkan's loader, which must be the system's, and its headers, which need not be.

find_package(Vulkan QUIET)
if(NOT Vulkan_FOUND)
    message(FATAL_ERROR "Vulkan's headers and loader were not found. Install libvulkan-dev (Debian, "
        "Ubuntu) or the Vulkan SDK; docs/setup.md has the steps for each platform.")
endif()

set(header "${Vulkan_INCLUDE_DIR}/vulkan/vulkan_core.h")
if(NOT EXISTS "${header}" OR NOT EXISTS "${Vulkan_LIBRARY}")
    message(FATAL_ERROR "This build folder uses a Vulkan SDK that has gone: Vulkan_INCLUDE_DIR is "
        "${Vulkan_INCLUDE_DIR}, and Vulkan_LIBRARY is ${Vulkan_LIBRARY}. Delete "
        "${CMAKE_BINARY_DIR}/CMakeCache.txt, and run CMake again.")
endif()

# The last part of a version has only ever grown. FindVulkan gives it from CMake 3.23.
file(STRINGS "${header}" revision REGEX "^#define VK_HEADER_VERSION +[0-9]+" LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+" revision "${revision}")
if(revision LESS 239)
    file(STRINGS "${Vulkan_LIBRARY}" has_1_3 REGEX "vkCmdPipelineBarrier2$" LIMIT_COUNT 1)
    if(NOT has_1_3)
        message(FATAL_ERROR "The Vulkan loader ${Vulkan_LIBRARY} is too old: the book links to "
            "Vulkan 1.3. Install the Vulkan SDK, delete ${CMAKE_BINARY_DIR}/CMakeCache.txt and run "
            "CMake again, or use Ubuntu 22.04, Debian 12 or a later system.")
    endif()
    message(STATUS "The Vulkan headers in ${Vulkan_INCLUDE_DIR} are older than 1.3.239")
    ff_fetch(vulkan_headers KhronosGroup/Vulkan-Headers v1.4.309 HEADERS_ONLY)
    set(Vulkan_INCLUDE_DIR "${vulkan_headers_SOURCE_DIR}/include")
    set_target_properties(Vulkan::Vulkan Vulkan::Headers PROPERTIES
        INTERFACE_INCLUDE_DIRECTORIES "${Vulkan_INCLUDE_DIR}")
    set_property(GLOBAL APPEND PROPERTY FF_FETCHED_HEADERS
        "${Vulkan_INCLUDE_DIR}/vulkan" "${Vulkan_INCLUDE_DIR}/vk_video")
endif()

include("${CMAKE_CURRENT_LIST_DIR}/LayerPath.cmake")

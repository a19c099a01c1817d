cmake_minimum_required(VERSION 3.21...3.31)
project(FirstFrame VERSION 0.2.0 DESCRIPTION "A Vulkan tutorial that you read and run" LANGUAGES CXX)

option(FF_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(FF_WARNINGS_AS_ERRORS "Stop at a compiler warning, as CI does" OFF)
option(FF_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(FF_SANITIZE_THREADS "Build with ThreadSanitizer, which cannot go with those" OFF)
set(FF_TEST_FRAMES 10 CACHE STRING "How many frames each chapter runs for under CTest")

include(cmake/Targets.cmake)
include(cmake/Fetching.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Chapters.cmake)
include(cmake/QuickBuilds.cmake)
include(cmake/Shaders.cmake)
include(cmake/Simulator.cmake)

add_subdirectory(simulator)
add_subdirectory(common)

ff_add_chapters(
    01_instance
    02_surface
    03_devices_queues
    04_swapchain
    05_renderpass_present
    06_triangle
    07_vertex_buffers
    08_dynamic_rendering
    09_camera
    10_depth
    11_textures
    12_mipmaps
    13_models
    14_multisampling
    15_shadows
    16_compute
    17_hdr
    18_materials
    19_streaming
    20_gpu_driven
)

if(PROJECT_IS_TOP_LEVEL)
    include(cmake/Install.cmake)
    include(cmake/Packages.cmake)
endif()

if(FF_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
    if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
        add_subdirectory(tools/bench)
    endif()
endif()

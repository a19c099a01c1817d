cmake_minimum_required(VERSION 3.21...3.31)
project(FirstFrame VERSION 0.1.0 DESCRIPTION "A Vulkan tutorial that you read and run" LANGUAGES CXX)

option(FF_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(FF_WARNINGS_AS_ERRORS "Stop at a compiler warning, as CI does" OFF)
option(FF_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
set(FF_TEST_FRAMES 10 CACHE STRING "How many frames each chapter runs for under CTest")

include(cmake/Targets.cmake)
include(cmake/Dependencies.cmake)
include(cmake/QuickBuilds.cmake)
include(cmake/Shaders.cmake)
include(cmake/Simulator.cmake)

add_subdirectory(tools/simulator)
add_subdirectory(common)

add_subdirectory(chapters/01_instance)
add_subdirectory(chapters/02_surface)
add_subdirectory(chapters/03_devices_queues)
add_subdirectory(chapters/04_swapchain)
add_subdirectory(chapters/05_renderpass_present)
if(FF_SHADER_COMPILER)
    add_subdirectory(chapters/06_triangle)
    add_subdirectory(chapters/07_vertex_buffers)
    add_subdirectory(chapters/08_dynamic_rendering)
else()
    message(WARNING "No shader compiler (glslc or glslang) was found, so 06_triangle, "
        "07_vertex_buffers and 08_dynamic_rendering are left out. Install glslang-tools or the "
        "Vulkan SDK, and run CMake again.")
endif()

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

# What the cases in tests/chapters and tests/simulator need besides the chapters.

foreach(program assumer faulty painter presenter)
    add_executable(${program} ${program}.cpp)
    target_link_libraries(${program} PRIVATE FirstFrame::renderpass_present)
    ff_warnings(${program})
    ff_precompile(${program})
endforeach()

if(TARGET ff_depth)
    add_executable(careless careless.cpp)
    target_link_libraries(careless PRIVATE FirstFrame::depth)
    ff_shaders(careless careless.vert careless.frag careless.comp)
    ff_warnings(careless)
    ff_precompile(careless)

    add_executable(sharer sharer.cpp)
    target_link_libraries(sharer PRIVATE FirstFrame::depth)
    ff_shaders(sharer sharer.vert sharer.comp)
    ff_warnings(sharer)
    ff_precompile(sharer)

    find_package(Threads REQUIRED)
    add_executable(courier courier.cpp)
    target_link_libraries(courier PRIVATE FirstFrame::depth Threads::Threads)
    ff_shaders(courier courier.comp)
    ff_warnings(courier)
    ff_precompile(courier)
endif()

# It replaces glibc's malloc, as AddressSanitizer would like to.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT FF_SANITIZE AND NOT FF_SANITIZE_THREADS)
    ff_preloaded_library(probe)
endif()

# For the preset `threads`, which asks for them by name.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND TARGET ff_streaming)
    add_executable(racer EXCLUDE_FROM_ALL racer.cpp)
    target_link_libraries(racer PRIVATE FirstFrame::streaming)
    ff_warnings(racer)
    ff_precompile(racer)

    ff_preloaded_library(queue_watch EXCLUDE_FROM_ALL)
endif()

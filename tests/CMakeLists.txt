# Black-box cases are the files named test_*.py in and below this folder. CTest finds them each
# time it starts (discover.cmake.in), so they cost nothing to configure and need no line here.
get_property(chapters GLOBAL PROPERTY FF_CHAPTERS)
configure_file(settings.ini.in settings.ini @ONLY)
configure_file(discover.cmake.in discover.cmake @ONLY)
set_property(DIRECTORY APPEND PROPERTY
    TEST_INCLUDE_FILES "${CMAKE_CURRENT_BINARY_DIR}/discover.cmake")

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_subdirectory(mock_layer)
endif()
add_subdirectory(programs)
add_subdirectory(unit)

# Tests build the starter as a project of its own. This gives it our warnings and clang-tidy.
add_library(starter OBJECT ../starter/main.cpp)
target_link_libraries(starter PRIVATE FirstFrame::swapchain)
ff_warnings(starter)

add_subdirectory(by_hand)

# A test builds these against an install. This tells clang-tidy how they are compiled.
if(TARGET FirstFrame::dynamic_rendering)
    file(GLOB sources released/*.cpp)
    add_library(released OBJECT EXCLUDE_FROM_ALL ${sources})
    target_link_libraries(released PRIVATE FirstFrame::dynamic_rendering)
endif()
if(TARGET FirstFrame::compute)
    file(GLOB sources released/0.2/*.cpp)
    target_sources(released PRIVATE ${sources})
    target_link_libraries(released PRIVATE FirstFrame::compute)
endif()

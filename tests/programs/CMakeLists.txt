# What the cases in tests/chapters and tests/simulator need besides the chapters.

add_executable(faulty faulty.cpp)
target_link_libraries(faulty PRIVATE FirstFrame::renderpass_present)
ff_warnings(faulty)

add_executable(presenter presenter.cpp)
target_link_libraries(presenter PRIVATE FirstFrame::renderpass_present)
ff_warnings(presenter)

# It replaces glibc's malloc, as AddressSanitizer would like to.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT FF_SANITIZE)
    add_library(probe MODULE probe.cpp)
    target_include_directories(probe SYSTEM PRIVATE "${Vulkan_INCLUDE_DIR}")
    target_link_libraries(probe PRIVATE ${CMAKE_DL_LIBS})
    set_target_properties(probe PROPERTIES
        PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
    ff_warnings(probe)
endif()

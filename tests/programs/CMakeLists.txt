# What the cases in tests/chapters and tests/simulator need besides the chapters.

foreach(program assumer faulty painter presenter)
    add_executable(${program} ${program}.cpp)
    target_link_libraries(${program} PRIVATE FirstFrame::renderpass_present)
    ff_warnings(${program})
    ff_precompile(${program})
endforeach()

# It replaces glibc's malloc, as AddressSanitizer would like to.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT FF_SANITIZE)
    add_library(probe MODULE probe.cpp)
    target_include_directories(probe SYSTEM PRIVATE "${Vulkan_INCLUDE_DIR}")
    target_link_libraries(probe PRIVATE ${CMAKE_DL_LIBS})
    set_target_properties(probe PROPERTIES
        PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
    ff_warnings(probe)
endif()

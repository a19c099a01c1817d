ff_library(common
    check.cpp command_line.cpp gpu_details.cpp names.cpp option_values.cpp png_file.cpp program.cpp
    report.cpp screenshot.cpp simulate.cpp text.cpp validation_log.cpp window.cpp)
target_link_libraries(ff_common PUBLIC Vulkan::Vulkan glfw fmt::fmt
    PRIVATE FirstFrame::simulator_launch)
target_compile_definitions(ff_common PUBLIC GLFW_INCLUDE_NONE)
target_include_directories(ff_common SYSTEM PRIVATE "${FF_CXXOPTS_DIR}" "${FF_STB_DIR}")
ff_compile_in_one_go(ff_common)

if(FF_SANITIZE AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_sources(ff_common PRIVATE leak_settings.cpp)
    # Nothing of ours calls into that file, so the linker must be told to keep it.
    target_link_options(ff_common INTERFACE "LINKER:--undefined=__lsan_default_suppressions")
endif()

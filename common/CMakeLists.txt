ff_library(common check.cpp window.cpp
    program/command_line.cpp program/gpu_details.cpp program/layer_settings.cpp program/names.cpp
    program/option_values.cpp program/png_file.cpp program/program.cpp program/remedies.cpp
    program/report.cpp program/screenshot.cpp program/simulate.cpp program/standard_options.cpp
    program/text.cpp program/unasked_layers.cpp program/validation_log.cpp)
target_include_directories(ff_common PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/program>")
ff_install_headers(check.hpp owned.hpp window.hpp program/count.hpp program/error.hpp
    program/extent.hpp program/options.hpp program/program.hpp program/screenshot.hpp)
target_link_libraries(ff_common PUBLIC Vulkan::Vulkan glfw fmt::fmt
    PRIVATE FirstFrame::simulator_launch)
target_compile_definitions(ff_common PUBLIC GLFW_INCLUDE_NONE)
target_include_directories(ff_common SYSTEM PRIVATE "${FF_CXXOPTS_DIR}" "${FF_STB_DIR}")

if(FF_SANITIZE AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_sources(ff_common PRIVATE program/leak_settings.cpp)
    # Nothing of ours calls into that file, so the linker must be told to keep it.
    target_link_options(ff_common INTERFACE "LINKER:--undefined=__lsan_default_suppressions")
endif()

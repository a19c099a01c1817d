# Optimised whatever the build type, and without our libraries: it stands for raw Vulkan.
add_executable(baseline baseline.cpp)
target_link_libraries(baseline PRIVATE Vulkan::Vulkan glfw)
target_compile_definitions(baseline PRIVATE GLFW_INCLUDE_NONE)
target_compile_options(baseline PRIVATE -O2)
ff_warnings(baseline)

if(TARGET FirstFrame::models)
    # Built as the chapter is.
    add_executable(model_load model_load.cpp)
    target_link_libraries(model_load PRIVATE FirstFrame::models)
    ff_warnings(model_load)
    ff_precompile(model_load)

    add_executable(model_baseline model_baseline.cpp)
    target_link_libraries(model_baseline PRIVATE ${FF_TINYGLTF})
    target_include_directories(model_baseline SYSTEM PRIVATE ${tinygltf_SOURCE_DIR})
    target_compile_options(model_baseline PRIVATE -O2)
    ff_warnings(model_baseline)

    ff_preloaded_library(count_calls)
    ff_preloaded_library(longest_frame)
    ff_preloaded_library(time_recording)
endif()

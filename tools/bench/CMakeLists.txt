# Optimised whatever the build type, and without our libraries: it stands for raw Vulkan.
add_executable(baseline baseline.cpp)
target_link_libraries(baseline PRIVATE Vulkan::Vulkan glfw)
target_compile_definitions(baseline PRIVATE GLFW_INCLUDE_NONE)
target_compile_options(baseline PRIVATE -O2)
ff_warnings(baseline)

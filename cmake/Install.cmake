# What `cmake --install` gives. The layout is the same on every system, and can be moved as a whole.

get_property(chapters GLOBAL PROPERTY FF_CHAPTERS)
install(TARGETS ${chapters} RUNTIME DESTINATION bin)

install(TARGETS ff-simulate RUNTIME DESTINATION bin)
install(PROGRAMS tools/simulator/check.py DESTINATION bin RENAME ff-check)
install(TARGETS ff_simulator EXPORT FirstFrameTargets LIBRARY DESTINATION lib/first-frame)
install(DIRECTORY "${PROJECT_BINARY_DIR}/lib/first-frame/vulkan" DESTINATION lib/first-frame)

get_property(libraries GLOBAL PROPERTY FF_LIBRARIES)
install(TARGETS ${libraries} ${FF_FETCHED_TARGETS} EXPORT FirstFrameTargets
    ARCHIVE DESTINATION lib/first-frame INCLUDES DESTINATION include/first-frame)

# These are a promise, so there are no more than a chapter's main.cpp needs, and check.hpp for the
# reader's own Vulkan calls.
function(ff_install_headers folder)
    list(TRANSFORM ARGN REPLACE ".+" "${folder}/\\0.hpp" OUTPUT_VARIABLE headers)
    install(FILES ${headers} DESTINATION include/first-frame)
endfunction()
ff_install_headers(common check count error extent options owned program screenshot window)
ff_install_headers(chapters/01_instance instance instance_plan)
ff_install_headers(chapters/02_surface surface)
ff_install_headers(chapters/03_devices_queues device gpu gpu_choice)
ff_install_headers(chapters/04_swapchain surface_support swapchain swapchain_plan)
ff_install_headers(chapters/05_renderpass_present
    clear_color frame frame_loop frame_report frame_slots render_pass)
if(FF_SHADER_COMPILER)
    ff_install_headers(chapters/06_triangle pipeline triangle)
    ff_install_headers(chapters/07_vertex_buffers buffer hexagon mesh)
    ff_install_headers(chapters/08_dynamic_rendering rendering rendering_needs)
endif()

# A library that had to be fetched is not on the system, so it comes along, with its licence.
if(glfw IN_LIST FF_FETCHED_TARGETS)
    install(DIRECTORY "${glfw_SOURCE_DIR}/include/GLFW" DESTINATION include/first-frame)
endif()
if(ff_glm IN_LIST FF_FETCHED_TARGETS)
    install(DIRECTORY "${glm_SOURCE_DIR}/glm" DESTINATION include/first-frame)
endif()
foreach(name glfw fmt glm cxxopts stb)
    if(${name}_SOURCE_DIR)
        file(GLOB licence "${${name}_SOURCE_DIR}/LICENSE*" "${${name}_SOURCE_DIR}/copying.txt")
        install(FILES ${licence} DESTINATION share/doc/first-frame/licences/${name})
    endif()
endforeach()

include(CMakePackageConfigHelpers)
configure_file(cmake/FirstFrameConfig.cmake.in package/FirstFrameConfig.cmake @ONLY)
write_basic_package_version_file(package/FirstFrameConfigVersion.cmake
    COMPATIBILITY SameMinorVersion)
install(EXPORT FirstFrameTargets NAMESPACE FirstFrame:: DESTINATION lib/cmake/FirstFrame)
install(FILES cmake/Shaders.cmake cmake/Simulator.cmake
    "${PROJECT_BINARY_DIR}/package/FirstFrameConfig.cmake"
    "${PROJECT_BINARY_DIR}/package/FirstFrameConfigVersion.cmake" DESTINATION lib/cmake/FirstFrame)

# The text links to the code that it explains, so the two are installed together.
install(DIRECTORY .ci .github chapters cmake common docs starter tests tools
    DESTINATION share/doc/first-frame USE_SOURCE_PERMISSIONS
    REGEX "/(__pycache__|\\.mypy_cache|starter/build)$" EXCLUDE)
install(FILES README.md LICENSE CMakeLists.txt CMakePresets.json .clang-format .clang-tidy .flake8
    DESTINATION share/doc/first-frame OPTIONAL)
install(PROGRAMS run DESTINATION share/doc/first-frame)

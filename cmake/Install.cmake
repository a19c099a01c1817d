# What `cmake --install` gives. The layout is the same on every system, and can be moved as a whole.

get_property(chapters GLOBAL PROPERTY FF_CHAPTERS)
install(TARGETS ${chapters} RUNTIME DESTINATION bin)

get_property(libraries GLOBAL PROPERTY FF_LIBRARIES)
install(TARGETS ${libraries} ${FF_FETCHED_TARGETS} EXPORT FirstFrameTargets
    ARCHIVE DESTINATION lib/first-frame INCLUDES DESTINATION include/first-frame)

# A library that had to be fetched is not on the system, so it comes along, with its licence.
get_property(headers GLOBAL PROPERTY FF_FETCHED_HEADERS)
install(DIRECTORY ${headers} DESTINATION include/first-frame
    REGEX "/vulkan/vulkan[a-z_]*\\.(hpp|cppm)$" EXCLUDE) # The C++ bindings are large, and unused.
get_property(fetched GLOBAL PROPERTY FF_FETCHED)
foreach(name IN LISTS fetched)
    set(folder "${${name}_SOURCE_DIR}")
    file(GLOB licence LIST_DIRECTORIES false
        "${folder}/LICENSE*" "${folder}/LICENSES/*" "${folder}/copying.txt")
    install(FILES ${licence} DESTINATION share/doc/first-frame/licences/${name})
endforeach()

get_property(find_dependencies GLOBAL PROPERTY FF_FIND_DEPENDENCIES)
include(CMakePackageConfigHelpers)
configure_file(cmake/FirstFrameConfig.cmake.in package/FirstFrameConfig.cmake @ONLY)
write_basic_package_version_file(package/FirstFrameConfigVersion.cmake
    COMPATIBILITY AnyNewerVersion)
install(EXPORT FirstFrameTargets NAMESPACE FirstFrame:: DESTINATION lib/cmake/FirstFrame)
install(FILES cmake/LayerPath.cmake cmake/Shaders.cmake cmake/Simulator.cmake
    "${PROJECT_BINARY_DIR}/package/FirstFrameConfig.cmake"
    "${PROJECT_BINARY_DIR}/package/FirstFrameConfigVersion.cmake" DESTINATION lib/cmake/FirstFrame)

# The text links to the code that it explains, so the two are installed together.
install(DIRECTORY .ci .github by_hand chapters cmake common docs simulator starter tests tools
    DESTINATION share/doc/first-frame OPTIONAL USE_SOURCE_PERMISSIONS
    REGEX "/(__pycache__|\\.mypy_cache|node_modules|(by_hand|starter)/build)$" EXCLUDE)
install(FILES README.md LICENSE CMakeLists.txt CMakePresets.json .clang-format .clang-tidy .flake8
    DESTINATION share/doc/first-frame OPTIONAL)
install(PROGRAMS run DESTINATION share/doc/first-frame)

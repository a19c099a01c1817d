cmake_minimum_required(VERSION 3.24)
project(ByHand)
find_package(Vulkan REQUIRED)
include(FetchContent)
FetchContent_Declare(glfw3 GIT_REPOSITORY https://github.com/glfw/glfw GIT_TAG 3.4
    FIND_PACKAGE_ARGS)
FetchContent_MakeAvailable(glfw3)
add_executable(by_hand main.cpp)
target_compile_features(by_hand PRIVATE cxx_std_20)
target_link_libraries(by_hand PRIVATE Vulkan::Vulkan glfw)

find_program(GLSLANG NAMES glslang glslangValidator HINTS $ENV{VULKAN_SDK}/bin REQUIRED)
add_custom_target(shaders ALL
    COMMAND ${GLSLANG} -V shader.vert -o $<TARGET_FILE_DIR:by_hand>/shader.vert.spv
    COMMAND ${GLSLANG} -V shader.frag -o $<TARGET_FILE_DIR:by_hand>/shader.frag.spv
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)
add_dependencies(shaders by_hand)

FetchContent_Declare(glm GIT_REPOSITORY https://github.com/g-truc/glm GIT_TAG 1.0.1
    FIND_PACKAGE_ARGS)
FetchContent_MakeAvailable(glm)
target_link_libraries(by_hand PRIVATE glm::glm)

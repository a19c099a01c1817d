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
if(APPLE) # Lets the program find the loader and its layers as it runs.
    cmake_path(GET Vulkan_LIBRARY PARENT_PATH loader_folder)
    set_target_properties(by_hand PROPERTIES BUILD_RPATH "${loader_folder}")
endif()

find_program(GLSLANG NAMES glslang glslangValidator HINTS $ENV{VULKAN_SDK}/bin REQUIRED)
# The program goes in build/ itself, beside its shaders, whatever the system.
set_target_properties(by_hand PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}>)
function(add_shaders)
    foreach(name ${ARGN})
        add_custom_command(OUTPUT ${name}.spv DEPENDS ${name} DEPFILE ${name}.d VERBATIM COMMAND
            ${GLSLANG} -V ${PROJECT_SOURCE_DIR}/${name} -o ${name}.spv --depfile ${name}.d)
        target_sources(by_hand PRIVATE ${name}.spv)
    endforeach()
endfunction()
add_shaders(shader.vert shader.frag)

FetchContent_Declare(glm GIT_REPOSITORY https://github.com/g-truc/glm GIT_TAG 1.0.1
    FIND_PACKAGE_ARGS)
FetchContent_MakeAvailable(glm)
target_link_libraries(by_hand PRIVATE glm::glm)

target_precompile_headers(by_hand PRIVATE includes.hpp)
target_sources(by_hand PRIVATE gpu.cpp)

target_sources(by_hand PRIVATE commands.cpp swapchain.cpp frames.cpp)

target_sources(by_hand PRIVATE buffers.cpp pipeline.cpp pass.cpp)

target_sources(by_hand PRIVATE scene.cpp)

target_sources(by_hand PRIVATE camera.cpp)

target_sources(by_hand PRIVATE descriptors.cpp uniforms.cpp)

target_sources(by_hand PRIVATE options.cpp orbit.cpp)

target_sources(by_hand PRIVATE images.cpp)

target_sources(by_hand PRIVATE textures.cpp)

find_path(STB stb_image.h PATH_SUFFIXES stb)
if(NOT STB)
    FetchContent_Declare(stb GIT_REPOSITORY https://github.com/nothings/stb
        GIT_TAG 5736b15f7ea0ffb08dd38af21067c314d6a3aae9)
    FetchContent_MakeAvailable(stb)
    set(STB ${stb_SOURCE_DIR})
endif()
target_include_directories(by_hand SYSTEM PRIVATE ${STB})
target_sources(by_hand PRIVATE libraries.cpp pixels.cpp)
configure_file(dusk.glb dusk.glb COPYONLY)

find_package(TinyGLTF CONFIG QUIET)
if(TARGET TinyGLTF::TinyGLTF)
    target_link_libraries(by_hand PRIVATE TinyGLTF::TinyGLTF)
else()
    FetchContent_Declare(tinygltf GIT_REPOSITORY https://github.com/syoyo/tinygltf GIT_TAG v2.9.3
        SOURCE_SUBDIR headers-only)
    FetchContent_MakeAvailable(tinygltf)
    target_include_directories(by_hand SYSTEM PRIVATE ${tinygltf_SOURCE_DIR})
    target_compile_definitions(by_hand PRIVATE TINYGLTF_NO_STB_IMAGE TINYGLTF_NO_STB_IMAGE_WRITE)
    set_source_files_properties(libraries.cpp PROPERTIES COMPILE_DEFINITIONS TINYGLTF_IMPLEMENTATION
        COMPILE_OPTIONS $<$<CXX_COMPILER_ID:MSVC>:/bigobj> SKIP_PRECOMPILE_HEADERS ON)
endif()
target_sources(by_hand PRIVATE gltf.cpp)

target_sources(by_hand PRIVATE shadows.cpp)
add_shaders(shadow.vert shadow.frag)

target_sources(by_hand PRIVATE fireflies.cpp)
add_shaders(fireflies.vert fireflies.frag fireflies.comp)

target_sources(by_hand PRIVATE timing.cpp)

target_sources(by_hand PRIVATE targets.cpp screen.cpp)
add_shaders(fullscreen.vert screen.frag)

add_shaders(sky.frag)

target_sources(by_hand PRIVATE bloom.cpp)
add_shaders(bloom.comp)

target_sources(by_hand PRIVATE materials.cpp)

target_sources(by_hand PRIVATE environment.cpp)
add_shaders(blur_sky.comp reflectance.comp)

target_sources(by_hand PRIVATE loading.cpp)

find_path(VMA vk_mem_alloc.h HINTS ${Vulkan_INCLUDE_DIR} PATH_SUFFIXES vma)
if(NOT VMA)
    FetchContent_Declare(vma GIT_TAG v3.3.0 SOURCE_SUBDIR headers-only
        GIT_REPOSITORY https://github.com/GPUOpen-LibrariesAndSDKs/VulkanMemoryAllocator)
    FetchContent_MakeAvailable(vma)
    set(VMA ${vma_SOURCE_DIR}/include)
endif()
target_include_directories(by_hand SYSTEM PRIVATE ${VMA})
target_sources(by_hand PRIVATE allocator.cpp)

target_sources(by_hand PRIVATE timeline.cpp)

find_package(Threads REQUIRED)
target_link_libraries(by_hand PRIVATE Threads::Threads)
target_sources(by_hand PRIVATE lanes.cpp)

configure_file(islet.glb islet.glb COPYONLY)
target_sources(by_hand PRIVATE field.cpp)

target_sources(by_hand PRIVATE lists.cpp)

target_sources(by_hand PRIVATE culling.cpp)
add_shaders(cull.comp)

# The reader uses many standard containers, and a Debug build would compile their functions again in
# each of its files. Here the common ones are compiled once, and the rest of the chapter is told so
# by a third set of precompiled headers. docs/performance.md has the figures.

if(NOT TARGET ff_precompiled_glm OR NOT CMAKE_CXX_COMPILER_ID STREQUAL "GNU"
        OR NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR NOT CMAKE_BUILD_TYPE STREQUAL "Debug")
    return()
endif()

set(items Accessor Animation Buffer BufferView Camera Image Light Material Mesh Node Sampler Scene
    Skin Texture)
list(TRANSFORM items PREPEND tinygltf::)
set(classes "template class std::basic_string<char>;\n")
foreach(item IN LISTS items ITEMS std::string char "unsigned char" int unsigned std::size_t double)
    string(APPEND classes "template class std::vector<${item}>;\n")
endforeach()
if(CMAKE_SIZEOF_VOID_P EQUAL 4) # There, it is the same type as unsigned.
    string(REPLACE "template class std::vector<std::size_t>;" "" classes "${classes}")
endif()
string(REPLACE "template" "extern template" promises "${classes}")
file(CONFIGURE OUTPUT containers.cpp CONTENT "${classes}")
file(CONFIGURE OUTPUT containers.hpp CONTENT "${promises}")

get_target_property(source ff_precompiled_glm SOURCES)
get_target_property(usual ff_precompiled_glm PRECOMPILE_HEADERS)
add_library(ff_precompiled_gltf OBJECT ${source})
target_link_libraries(ff_precompiled_gltf PRIVATE Vulkan::Vulkan fmt::fmt glm::glm ${FF_TINYGLTF})
target_include_directories(ff_precompiled_gltf SYSTEM PRIVATE ${tinygltf_SOURCE_DIR})
ff_warnings(ff_precompiled_gltf)
target_precompile_headers(ff_precompiled_gltf PRIVATE ${usual} <chrono> <tiny_gltf.h>
    "${CMAKE_CURRENT_BINARY_DIR}/containers.hpp")
target_precompile_headers(ff_models REUSE_FROM ff_precompiled_gltf)
target_sources(ff_models PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/containers.cpp")

# Enough for a stack trace. The lesson's own files keep their variables too.
set_property(SOURCE ${reader} "${CMAKE_CURRENT_BINARY_DIR}/containers.cpp"
    APPEND PROPERTY COMPILE_OPTIONS -g1)

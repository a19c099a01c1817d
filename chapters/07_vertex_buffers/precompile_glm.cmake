# glm takes longer to compile than the files that use it, so it joins the usual precompiled headers
# in a second set. Earlier chapters do not wait for that.

if(TARGET ff_precompiled)
    get_target_property(source ff_precompiled SOURCES)
    get_target_property(usual ff_precompiled PRECOMPILE_HEADERS)
    add_library(ff_precompiled_glm OBJECT ${source})
    target_link_libraries(ff_precompiled_glm PRIVATE Vulkan::Vulkan fmt::fmt glm::glm)
    ff_warnings(ff_precompiled_glm)
    target_precompile_headers(ff_precompiled_glm PRIVATE ${usual} <glm/ext/matrix_transform.hpp>
        <glm/ext/vector_float2.hpp> <glm/ext/vector_float3.hpp> <glm/ext/matrix_float4x4.hpp>)
endif()

# A Debug build would also compile the functions of the same standard containers in every file.
# They are compiled once, into this chapter's library, and the precompiled headers say so.
if(TARGET ff_precompiled_glm AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU"
        AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND CMAKE_BUILD_TYPE STREQUAL "Debug")
    set(classes "template class std::basic_string<char>;\n")
    foreach(item std::string char "unsigned char" int unsigned "unsigned long" double
            VkVertexInputBindingDescription VkVertexInputAttributeDescription VkPushConstantRange
            VkDynamicState VkDescriptorSetLayout)
        string(APPEND classes "template class std::vector<${item}>;\n")
    endforeach()
    string(REPLACE "template" "extern template" promises "${classes}")
    set(containers "${CMAKE_CURRENT_BINARY_DIR}/containers")
    file(CONFIGURE OUTPUT "${containers}.cpp" CONTENT "${classes}")
    file(CONFIGURE OUTPUT "${containers}.hpp" CONTENT "${promises}")
    target_precompile_headers(ff_precompiled_glm PRIVATE "${containers}.hpp")
    target_sources(ff_vertex_buffers PRIVATE "${containers}.cpp")
    set_source_files_properties("${containers}.cpp" PROPERTIES COMPILE_OPTIONS -g0)
endif()

function(ff_precompile_glm)
    if(TARGET ff_precompiled_glm)
        foreach(target IN LISTS ARGN)
            target_precompile_headers(${target} REUSE_FROM ff_precompiled_glm)
        endforeach()
    endif()
endfunction()

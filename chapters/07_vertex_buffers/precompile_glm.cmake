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

function(ff_precompile_glm)
    if(TARGET ff_precompiled_glm)
        foreach(target IN LISTS ARGN)
            target_precompile_headers(${target} REUSE_FROM ff_precompiled_glm)
        endforeach()
    endif()
endfunction()

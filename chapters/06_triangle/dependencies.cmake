if(NOT FF_SHADER_COMPILER)
    ff_leave_out("No shader compiler (glslc or glslang) was found"
        "Install glslang-tools or the Vulkan SDK")
endif()

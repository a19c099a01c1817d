find_program(FF_SHADER_COMPILER NAMES glslc glslang glslangValidator
    HINTS ENV VULKAN_SDK PATH_SUFFIXES bin DOC "glslc or glslang")

# Compiles each GLSL file NAME to SPIR-V in NAME.inc, a list of numbers for `target` to #include.
# A NAME that ends in .glsl is one that the others #include, and is not compiled by itself.
function(ff_shaders target)
    if(NOT FF_SHADER_COMPILER)
        message(FATAL_ERROR "${target} has shaders, and no shader compiler (glslc or glslang) was "
            "found. Install glslang-tools or the Vulkan SDK, and run CMake again.")
    endif()
    get_filename_component(compiler "${FF_SHADER_COMPILER}" NAME_WE)
    if(compiler STREQUAL "glslc")
        set(flags -mfmt=num)
    else()
        set(flags -V -x --quiet)
    endif()

    set(folder "${CMAKE_CURRENT_BINARY_DIR}/shaders")
    file(MAKE_DIRECTORY "${folder}")
    target_include_directories(${target} PRIVATE "${folder}")
    set(shaders ${ARGN})
    set(included ${ARGN})
    list(FILTER shaders EXCLUDE REGEX "\\.glsl$")
    list(FILTER included INCLUDE REGEX "\\.glsl$")
    list(TRANSFORM included PREPEND "${CMAKE_CURRENT_SOURCE_DIR}/")
    foreach(shader IN LISTS shaders)
        set(source "${CMAKE_CURRENT_SOURCE_DIR}/${shader}")
        add_custom_command(OUTPUT "${folder}/${shader}.inc"
            COMMAND "${FF_SHADER_COMPILER}" ${flags} -o "${folder}/${shader}.inc" "${source}"
            DEPENDS "${source}" ${included} COMMENT "Compiling shader ${shader}" VERBATIM)
        target_sources(${target} PRIVATE "${source}" "${folder}/${shader}.inc")
    endforeach()
endfunction()

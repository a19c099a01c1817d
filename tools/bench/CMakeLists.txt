# Optimised whatever the build type, and without our libraries: it stands for raw Vulkan.
add_executable(baseline baseline.cpp)
target_link_libraries(baseline PRIVATE Vulkan::Vulkan glfw)
target_compile_definitions(baseline PRIVATE GLFW_INCLUDE_NONE)
target_compile_options(baseline PRIVATE -O2)
ff_warnings(baseline)

if(TARGET FirstFrame::models)
    # Built as the chapter is.
    add_executable(model_load model_load.cpp)
    target_link_libraries(model_load PRIVATE FirstFrame::models)
    ff_warnings(model_load)
    ff_precompile(model_load)

    add_executable(model_baseline model_baseline.cpp)
    target_link_libraries(model_baseline PRIVATE ${FF_TINYGLTF})
    target_include_directories(model_baseline SYSTEM PRIVATE ${tinygltf_SOURCE_DIR})
    target_compile_options(model_baseline PRIVATE -O2)
    ff_warnings(model_baseline)

    foreach(library count_calls longest_frame time_recording)
        add_library(${library} MODULE ${library}.cpp)
        target_link_libraries(${library} PRIVATE Vulkan::Headers ${CMAKE_DL_LIBS})
        set_target_properties(${library} PROPERTIES PREFIX ""
            LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
        ff_warnings(${library})
    endforeach()
endif()

add_library(mock_layer MODULE mock_layer.cpp)
target_link_libraries(mock_layer PRIVATE Vulkan::Headers)
set_target_properties(mock_layer PROPERTIES
    PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
ff_warnings(mock_layer)

ff_library(vertex_buffers buffer.cpp hexagon.cpp mesh.cpp upload.cpp)
target_link_libraries(ff_vertex_buffers PUBLIC FirstFrame::triangle glm::glm)
ff_install_headers(buffer.hpp hexagon.hpp mesh.hpp upload.hpp)
ff_shaders(ff_vertex_buffers mesh.vert)

ff_chapter(vertex_buffers)

include(precompile_glm.cmake)
ff_precompile_glm(ff_vertex_buffers 07_vertex_buffers)

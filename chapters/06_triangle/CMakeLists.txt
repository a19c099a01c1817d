ff_library(triangle pipeline.cpp triangle.cpp)
target_link_libraries(ff_triangle PUBLIC FirstFrame::renderpass_present)
ff_install_headers(pipeline.hpp triangle.hpp)
ff_shaders(ff_triangle triangle.vert color.frag)

ff_chapter(triangle)

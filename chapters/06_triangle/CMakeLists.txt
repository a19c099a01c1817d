ff_library(triangle pipeline.cpp triangle.cpp)
target_link_libraries(ff_triangle PUBLIC FirstFrame::renderpass_present)
ff_shaders(ff_triangle triangle.vert color.frag)

ff_chapter(triangle)

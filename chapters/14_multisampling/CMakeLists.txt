ff_library(multisampling multisample_pass.cpp sample_count.cpp sample_options.cpp transient.cpp)
target_link_libraries(ff_multisampling PUBLIC FirstFrame::models)
ff_install_headers(multisample_pass.hpp sample_options.hpp)

ff_chapter(multisampling)
ff_precompile_glm(ff_multisampling 14_multisampling)

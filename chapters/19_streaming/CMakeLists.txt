ff_library(streaming drops.cpp loading_thread.cpp model_stream.cpp ownership.cpp
    stream_options.cpp stream_uploader.cpp streaming_extras.cpp timeline.cpp)
target_link_libraries(ff_streaming PUBLIC FirstFrame::materials Threads::Threads)
ff_install_headers(loading_thread.hpp model_stream.hpp stream_options.hpp streamed.hpp
    streaming_extras.hpp timeline.hpp)

ff_chapter(streaming)
ff_precompile_glm(ff_streaming 19_streaming)

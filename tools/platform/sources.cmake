# Points FetchContent at Debian's source packages, so that its route is tested with only a mirror.

get_filename_component(sources "${CMAKE_CURRENT_LIST_DIR}/../../build-platform/sources" ABSOLUTE)
set(FETCHCONTENT_SOURCE_DIR_GLFW "${sources}/glfw3" CACHE PATH "")
set(FETCHCONTENT_SOURCE_DIR_FMT "${sources}/fmtlib" CACHE PATH "")
set(FETCHCONTENT_SOURCE_DIR_GLM "${sources}/glm" CACHE PATH "")
set(FETCHCONTENT_SOURCE_DIR_CXXOPTS "${sources}/cxxopts" CACHE PATH "")
set(FETCHCONTENT_SOURCE_DIR_STB "${sources}/libstb" CACHE PATH "")
set(FETCHCONTENT_SOURCE_DIR_GOOGLETEST "${sources}/googletest" CACHE PATH "")
set(FETCHCONTENT_SOURCE_DIR_TINYGLTF "${sources}/tinygltf" CACHE PATH "")
set(FF_JSON_DIR "${sources}/nlohmann-json3/single_include/nlohmann" CACHE PATH "")
set(FF_FETCH_TINYGLTF ON CACHE BOOL "")

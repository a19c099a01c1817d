# Makes the target that FF_TINYGLTF names. Nothing is fetched unless asked for, since someone who
# builds only earlier chapters has no use for it.
option(FF_FETCH_TINYGLTF "Download tinygltf, for chapter 13 and later, if it is not installed" OFF)

# Debian's package is a library. Others offer only the header, and have no such target.
find_package(TinyGLTF CONFIG QUIET)
if(TARGET TinyGLTF::TinyGLTF AND TinyGLTF_VERSION VERSION_GREATER_EQUAL 2.7)
    set(FF_TINYGLTF TinyGLTF::TinyGLTF)
    ff_install_finds_if_there(TinyGLTF)
elseif(FF_FETCH_TINYGLTF)
    ff_fetch(tinygltf syoyo/tinygltf v2.9.3 HEADERS_ONLY)
    # Its source comes with this JSON library, except where a distribution has taken it out.
    find_path(FF_JSON_DIR json.hpp HINTS "${tinygltf_SOURCE_DIR}" PATH_SUFFIXES nlohmann
        NO_CMAKE_FIND_ROOT_PATH REQUIRED)
    file(CONFIGURE OUTPUT tinygltf.cpp
        CONTENT "#define TINYGLTF_IMPLEMENTATION\n#include <tiny_gltf.h>\n")
    add_library(ff_tinygltf STATIC "${PROJECT_BINARY_DIR}/tinygltf.cpp")
    target_include_directories(ff_tinygltf SYSTEM PRIVATE "${FF_JSON_DIR}" "${FF_JSON_DIR}/..")
    target_include_directories(ff_tinygltf SYSTEM PRIVATE "${tinygltf_SOURCE_DIR}")
    target_compile_definitions(ff_tinygltf PUBLIC TINYGLTF_NO_STB_IMAGE TINYGLTF_NO_STB_IMAGE_WRITE)
    # Nobody steps through it, and it is ten times slower without optimisation.
    target_compile_options(ff_tinygltf PRIVATE $<IF:$<CXX_COMPILER_ID:MSVC>,/bigobj,-O2>)
    set_target_properties(ff_tinygltf PROPERTIES DEBUG_POSTFIX "-debug")
    ff_adopt(ff_tinygltf "${tinygltf_SOURCE_DIR}")
    set(FF_TINYGLTF ff_tinygltf)
else()
    ff_leave_out("tinygltf was not found"
        "Install libtinygltf-dev, or have it downloaded with -DFF_FETCH_TINYGLTF=ON")
endif()

# Optional. Without it, a model with Draco compression is refused, and the message says why.
find_package(draco CONFIG QUIET)
if(TARGET draco::draco)
    ff_install_finds_if_there(draco)
endif()

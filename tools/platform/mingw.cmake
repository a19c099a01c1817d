# Builds for Windows on Debian. `./run platform windows` fills the folders named here.

set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)
set(CMAKE_CROSSCOMPILING_EMULATOR wine)

get_filename_component(rigs "${CMAKE_CURRENT_LIST_DIR}/../../build-platform" ABSOLUTE)

# Like a reader's Windows, this has a Vulkan SDK and none of the other libraries.
list(APPEND CMAKE_PREFIX_PATH "${rigs}/windows-sdk")
set(CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH OFF)
set(CMAKE_FIND_USE_CMAKE_SYSTEM_PATH OFF)
set(CMAKE_PROGRAM_PATH /usr/bin)
include("${CMAKE_CURRENT_LIST_DIR}/sources.cmake")

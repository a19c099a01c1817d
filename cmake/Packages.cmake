# The target `package`: an archive of the install and, where dpkg is in charge, a .deb.

set(CPACK_PACKAGE_NAME first-frame)
set(CPACK_PACKAGE_VENDOR "First Frame")
set(CPACK_PACKAGE_CONTACT "First Frame")
set(CPACK_PACKAGE_DESCRIPTION "Each chapter as a program, with its text and its library, and a
simulator of other people's machines. The text starts at
share/doc/first-frame/README.md.")
set(CPACK_PACKAGE_FILE_NAME
    first-frame-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_SOURCE_GENERATOR "") # The source is what git gives.

if(WIN32)
    set(CPACK_GENERATOR ZIP)
elseif(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND EXISTS /etc/debian_version)
    set(CPACK_GENERATOR TGZ DEB)
else()
    set(CPACK_GENERATOR TGZ)
endif()

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "mesa-vulkan-drivers | vulkan-icd, vulkan-validationlayers")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "cmake, g++, glslang-tools, libfmt-dev, libglfw3-dev, libglm-dev, libvulkan-dev")

include(CPack)

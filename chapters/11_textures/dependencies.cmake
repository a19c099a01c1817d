# Most systems have all of stb in one package, but Fedora has one for each header.
if(NOT EXISTS "${FF_STB_DIR}/stb_image.h")
    ff_leave_out("stb_image.h was not found in ${FF_STB_DIR}" "Install stb_image-devel")
endif()

# Most systems have all of stb in one package, but Fedora has one for each header.
if(NOT EXISTS "${FF_STB_DIR}/stb_image.h")
    ff_leave_out("stb_image.h was not found in ${FF_STB_DIR}" "Install stb_image-devel")
elseif(NOT EXISTS "${FF_STB_DIR}/stb_image_resize2.h"
        AND NOT EXISTS "${FF_STB_DIR}/stb_image_resize.h")
    ff_leave_out("stb_image_resize2.h was not found in ${FF_STB_DIR}"
        "Install stb_image_resize2-devel")
endif()

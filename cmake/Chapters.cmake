# Adding the chapters to the build. Each stands on the one before it.

# For a chapter's dependencies.cmake: leaves out that chapter, and so all that follow it.
macro(ff_leave_out cause remedy)
    set(FF_MISSING "${cause}")
    set(FF_MISSING_REMEDY "${remedy}")
endmacro()

# A macro, so that what one chapter finds is there for later chapters, the tests and the install.
macro(ff_add_chapters)
    set(FF_MISSING "")
    set(FF_LEFT_OUT "")
    foreach(chapter ${ARGN})
        if(NOT FF_MISSING)
            include(chapters/${chapter}/dependencies.cmake OPTIONAL)
        endif()
        if(FF_MISSING)
            list(APPEND FF_LEFT_OUT ${chapter})
        else()
            add_subdirectory(chapters/${chapter})
        endif()
    endforeach()
    if(FF_LEFT_OUT)
        list(JOIN FF_LEFT_OUT ", " FF_LEFT_OUT)
        message(WARNING "${FF_MISSING}, so these are left out: ${FF_LEFT_OUT}. "
            "${FF_MISSING_REMEDY}, and run CMake again.")
    endif()
endmacro()

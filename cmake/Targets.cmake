# How this project's libraries and programs are built.

if(PROJECT_IS_TOP_LEVEL)
    # Debug is the quickest to compile, and the one to step through.
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Debug CACHE STRING "Debug, Release or RelWithDebInfo" FORCE)
    endif()
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
else()
    # Inside a reader's project, build only what that project links.
    set_property(DIRECTORY PROPERTY EXCLUDE_FROM_ALL TRUE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF) # There are none, and looking doubles the work.

# The empty generator expression stops Visual Studio and Xcode from adding a folder per build type.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin$<0:>")

# An installed program still finds a loader that came with the Vulkan SDK or Homebrew.
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
if(MINGW)
    add_link_options(-static) # Otherwise programs run only where the compiler's DLLs are on PATH.
endif()

if(FF_SANITIZE)
    set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_options(${sanitizers})
    add_link_options(${sanitizers})
elseif(FF_SANITIZE_THREADS)
    add_compile_options(-fsanitize=thread)
    add_link_options(-fsanitize=thread)
endif()

function(ff_warnings target)
    if(MSVC)
        # C4324 only remarks that alignas has added padding, which is what it is for.
        target_compile_options(${target} PRIVATE
            /W4 /wd4324 /utf-8 $<$<BOOL:${FF_WARNINGS_AS_ERRORS}>:/WX>)
        target_compile_definitions(${target} PRIVATE _CRT_SECURE_NO_WARNINGS)
    else()
        # Leaving members out of a Vulkan structure, to be zeroed, is how they are meant to be used.
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-missing-field-initializers
            $<$<BOOL:${FF_WARNINGS_AS_ERRORS}>:-Werror>)
    endif()
endfunction()

# The library FirstFrame::<name>. It sees its own folder and those of the libraries that it links,
# which is what keeps a chapter from including a later one.
function(ff_library name)
    add_library(ff_${name} STATIC ${ARGN})
    add_library(FirstFrame::${name} ALIAS ff_${name})
    target_include_directories(ff_${name} PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>")
    target_compile_features(ff_${name} PUBLIC cxx_std_20)
    ff_warnings(ff_${name})
    ff_precompile(ff_${name})
    # MSVC cannot link Debug code with Release code, so an install may need to hold both.
    set_target_properties(ff_${name} PROPERTIES EXPORT_NAME ${name} DEBUG_POSTFIX "-debug")
    set_property(GLOBAL APPEND PROPERTY FF_LIBRARIES ff_${name})
endfunction()

# <name>.cpp, for a test or a benchmark to put in LD_PRELOAD. It lies beside the programs.
function(ff_preloaded_library name)
    add_library(${name} MODULE ${ARGN} ${name}.cpp)
    target_link_libraries(${name} PRIVATE Vulkan::Headers ${CMAKE_DL_LIBS})
    set_target_properties(${name} PROPERTIES
        PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
    ff_warnings(${name})
endfunction()

# Headers of this folder that a reader's program may include. They are a promise, so list no more
# than the chapter's main.cpp needs. All are installed in one folder, so their names must differ.
function(ff_install_headers)
    if(PROJECT_IS_TOP_LEVEL)
        install(FILES ${ARGN} DESTINATION include/first-frame)
    endif()
endfunction()

# Gives `target` the bytes of a file, as ff::<name>. So long a list of numbers is slow to compile,
# so it has a source file to itself.
function(ff_embed target name file)
    set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/Embed.cmake")
    set(file "${CMAKE_CURRENT_SOURCE_DIR}/${file}")
    set(source "${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp")
    add_custom_command(OUTPUT "${source}"
        COMMAND "${CMAKE_COMMAND}" "-Dname=${name}" "-Dfile=${file}" "-Dsource=${source}"
            -P "${script}"
        DEPENDS "${file}" "${script}" COMMENT "Embedding ${name}" VERBATIM)
    target_sources(${target} PRIVATE "${source}")
endfunction()

# The program of this folder, which bears its name: main.cpp, linked to FirstFrame::<library>.
function(ff_chapter library)
    get_filename_component(chapter "${CMAKE_CURRENT_SOURCE_DIR}" NAME)
    add_executable(${chapter} main.cpp)
    target_link_libraries(${chapter} PRIVATE FirstFrame::${library})
    ff_warnings(${chapter})
    ff_precompile(${chapter})
    add_dependencies(${chapter} ff_simulator) # For --simulate.
    # Unless a program asks for UTF-8, Windows mangles arguments and paths that are not ASCII.
    if(MINGW)
        target_sources(${chapter} PRIVATE "${PROJECT_SOURCE_DIR}/cmake/utf8.rc")
    elseif(WIN32)
        target_sources(${chapter} PRIVATE "${PROJECT_SOURCE_DIR}/cmake/utf8.manifest")
    endif()
    set_property(GLOBAL APPEND PROPERTY FF_CHAPTERS ${chapter})
endfunction()

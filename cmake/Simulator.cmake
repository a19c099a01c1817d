# Makes --simulate work in a reader's own program, by putting the layer where launch.cpp looks.
function(ff_simulator_beside target)
    set(folder "$<TARGET_FILE_DIR:${target}>/first-frame")
    add_dependencies(${target} FirstFrame::simulator)
    add_custom_command(TARGET ${target} POST_BUILD VERBATIM
        COMMAND "${CMAKE_COMMAND}" -E copy_directory
            "$<TARGET_FILE_DIR:FirstFrame::simulator>/vulkan" "${folder}/vulkan"
        COMMAND "${CMAKE_COMMAND}" -E copy "$<TARGET_FILE:FirstFrame::simulator>" "${folder}")
endfunction()

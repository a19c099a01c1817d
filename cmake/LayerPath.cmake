# Homebrew's manifest for the validation layer gives a bare library name, and on Apple Silicon the
# system does not search Homebrew's folder. It does search a program's rpaths, and the layer is
# beside the loader. Set on the loader's target, this reaches every program that links it.
if(APPLE)
    get_filename_component(ff_loader_folder "${Vulkan_LIBRARY}" DIRECTORY)
    set_property(TARGET Vulkan::Vulkan APPEND PROPERTY
        INTERFACE_LINK_OPTIONS "LINKER:-rpath,${ff_loader_folder}")
endif()

find_package(Threads REQUIRED)
ff_install_finds(Threads)

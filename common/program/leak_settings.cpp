// Only in the sanitizer build, on Linux: keeps LeakSanitizer to the leaks that are ours.

extern "C" {

// Debian 12's synchronization validation leaks its record of the last frames. Vulkan objects that
// we leak are still caught, by validation itself.
const char* __lsan_default_suppressions() { // NOLINT(*-reserved-identifier)
    return "leak:libVkLayer_khronos_validation.so\n";
}

const char* __lsan_default_options() { // NOLINT(*-reserved-identifier)
    return "print_suppressions=0";
}

// Leaks are counted at exit, when the loader would have unloaded its layers and drivers. They must
// stay, to be known by name and to keep hold of what their globals point to.
int dlclose(void*) {
    return 0;
}

} // extern "C"

#include "system.hpp"

// Other systems have nothing to compile here, but their lint tools still read the file.
#ifdef _WIN32

#include <cstdlib>
#include <stdexcept>

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

namespace ff::sim {
namespace {

std::wstring widen(const std::string& text) {
    std::wstring wide(text.size() + 1, L'\0');
    MultiByteToWideChar(CP_UTF8, 0, text.c_str(), -1, wide.data(), static_cast<int>(wide.size()));
    return wide.c_str();
}

std::string narrow(const std::wstring& wide) {
    std::string text(3 * wide.size() + 1, '\0');
    WideCharToMultiByte(CP_UTF8, 0, wide.c_str(), -1, text.data(), static_cast<int>(text.size()),
                        nullptr, nullptr);
    return text.c_str();
}

// The rest of our own command line, so that the program gets its arguments quoted as they were.
std::wstring command_line_after(int words) {
    const wchar_t* rest = GetCommandLineW();
    for (int word = 0; word < words; ++word) {
        for (bool quoted = false; *rest != L'\0' && (quoted || *rest > L' '); ++rest) {
            quoted = quoted != (*rest == L'"');
        }
        while (*rest == L' ' || *rest == L'\t') {
            ++rest;
        }
    }
    return rest;
}

} // namespace

std::string variable(const char* name) {
    const wchar_t* value = _wgetenv(widen(name).c_str());
    return value ? narrow(value) : "";
}

void set_variable(const char* name, const std::string& value) {
    if (_wputenv_s(widen(name).c_str(), widen(value).c_str()) != 0) {
        throw std::runtime_error{std::string{"cannot set "} + name};
    }
}

std::string executable_folder() {
    std::wstring path(32768, L'\0');
    path.resize(GetModuleFileNameW(nullptr, path.data(), static_cast<DWORD>(path.size())));
    return narrow(path.substr(0, path.rfind(L'\\')));
}

bool file_exists(const std::string& path) {
    return GetFileAttributesW(widen(path).c_str()) != INVALID_FILE_ATTRIBUTES;
}

int run_program(char** argv, int first) {
    // Windows has no exec. The job makes the program end with us, should we be killed.
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
    const HANDLE job = CreateJobObjectW(nullptr, nullptr);
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job, GetCurrentProcess());

    std::wstring command = command_line_after(first);
    STARTUPINFOW startup{.cb = sizeof startup};
    PROCESS_INFORMATION process{};
    if (!CreateProcessW(nullptr, command.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr,
                        &startup, &process)) {
        throw std::runtime_error{std::string{"cannot run '"} + argv[first] +
                                 "'\nGive its path, or a name that is on PATH."};
    }
    SetConsoleCtrlHandler(nullptr, TRUE); // Ctrl-C is for the program to deal with.
    WaitForSingleObject(process.hProcess, INFINITE);
    DWORD status = 1;
    GetExitCodeProcess(process.hProcess, &status);
    return static_cast<int>(status);
}

} // namespace ff::sim

#endif

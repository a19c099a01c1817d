# A script for ff_embed: writes `source`, which defines ff::<name> as the bytes of `file`.
cmake_minimum_required(VERSION 3.21)

file(READ "${file}" bytes HEX)
string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
file(WRITE "${source}" "#include <span>
namespace ff {
constexpr unsigned char bytes[]{${bytes}};
extern const std::span<const unsigned char> ${name}{bytes};
}
")

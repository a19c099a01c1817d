#include "options.hpp"

std::map<std::string, std::string> options{
    {"--eye", ""},         {"--target", ""},   {"--model", ""},
    {"--anisotropy", ""},  {"--exposure", ""}, {"--sun", ""},
    {"--environment", ""}, {"--copies", ""},   {"--culling", ""}};

std::vector<std::string> waiting_files;

void read_options(int argc, char** argv) {
    for (int next = 1; next < argc; next += 2) {
        const std::string name = argv[next];
        if (!options.contains(name)) {
            fail("there is no option " + name + ". They are listed in options.cpp.");
        }
        if (next + 1 == argc) {
            fail(name + " needs a value after it");
        }
        options[name] = argv[next + 1];
        if (name == "--model") {
            waiting_files.push_back(options[name]);
        }
    }
}

std::optional<glm::vec3> point_option(const std::string& name) {
    if (options.at(name).empty()) {
        return std::nullopt;
    }
    std::istringstream text(options.at(name));
    glm::vec3 point(0);
    char comma = 0;
    if (!(text >> point.x >> comma >> point.y >> comma >> point.z) || comma != ',') {
        fail(name + " takes three numbers, as in 2,1.5,3");
    }
    return point;
}

float number_option(const std::string& name, float otherwise) {
    float number = otherwise;
    if (!options.at(name).empty() && !(std::istringstream(options.at(name)) >> number)) {
        fail(name + " takes a number");
    }
    return number;
}

#include "gltf_survey.hpp"

#include "gltf_json.hpp"
#include "gltf_place.hpp"
#include "gltf_schema.hpp"
#include "gltf_view_starts.hpp"
#include "progress.hpp"
#include "report.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <cstring>

namespace ff::gltf {
namespace {

using schema::Kind;
using schema::Rule;

std::string_view text_of(std::span<char> letters) {
    return {letters.data(), letters.size()};
}

bool is_supported(std::string_view extension) {
    return extension == "KHR_materials_unlit" || extension == "KHR_mesh_quantization" ||
           extension == "KHR_texture_transform";
}

const Rule* find_rule(const Rule& parent, std::string_view key) {
    const Rule* const end = parent.members.data() + parent.members.size();
    for (const Rule* rule = parent.members.data(); rule != end; ++rule) {
        if (rule->key[0] == '*' || (rule->key[0] == key.data()[0] && key == rule->key)) {
            return rule;
        }
    }
    return key == schema::extras.key ? &schema::extras : nullptr;
}

// One of the lists at the top of the file, and the furthest that anything reaches into it.
struct List {
    uint64_t length = 0;
    uint64_t needed = 0;
    std::string needed_by;
};

class Surveyor {
public:
    Surveyor(std::span<char> json, size_t file_size, Progress& progress)
        : json_{json}, json_size_{json.size()}, bytes_{file_size}, progress_{progress} {}

    Survey run() {
        value(&schema::file, {});
        if (!lacking_.empty()) {
            throw Fault{"it requires " + join(lacking_) + ", which this reader lacks",
                        "Export it again without that; it is often an option for compression."};
        }
        for (const Rule& rule : schema::top) {
            if (const List& list = list_called(rule.key); list.needed > list.length) {
                throw Fault{fmt::format("{} refers to {}[{}], which does not exist", list.needed_by,
                                        rule.key, list.needed - 1)};
            }
        }
        view_starts_.check();
        for (const char* unused : {"animations", "skins"}) {
            if (list_called(unused).length > 0) {
                found_.notes.push_back(
                    fmt::format("{} are ignored: the model is drawn at rest", unused));
            }
        }
        if (!ignored_.empty()) {
            found_.notes.push_back("optional extensions are ignored: " + join(ignored_));
        }
        return found_;
    }

private:
    List& list_called(std::string_view key) {
        return lists_[find_rule(schema::file, key) - schema::file.members.data()];
    }

    // With no rule, a value may be anything.
    void value(const Rule* rule, const Place& place, bool in_list = false) {
        if (++values_ % 4096 == 0 || place.depth > most::nesting) {
            require_within(most::values, values_, "values in its JSON");
            require_within(most::nesting, place.depth, "levels of nesting in its JSON");
            progress_.show("checking the JSON", json_.offset(), json_size_);
        }
        const char first = json_.peek();
        const bool wants_list = rule != nullptr && rule->longest > 0 && !in_list;
        if (rule == nullptr || rule->kind == Kind::hidden) {
            if (first == '[') {
                list(nullptr, place);
            } else if (first == '{') {
                object(nullptr, place);
            } else {
                first == '"' ? json_.string() : json_.word();
            }
        } else if (wants_list) {
            require(first == '[', place, place.depth == 1 ? "a list, as in glTF 2" : "a list");
            list(rule, place);
        } else if (rule->kind == Kind::object) {
            require(first == '{', place, "an object");
            object(rule, place);
        } else if (rule->kind == Kind::text || rule->kind == Kind::uri) {
            require(first == '"', place, "a string");
            text(*rule, json_.string());
        } else if (rule->kind == Kind::boolean) {
            require(first == 't' || first == 'f', place, "true or false");
            json_.word();
        } else {
            require(first == '-' || (first >= '0' && first <= '9'), place, "a number");
            number(*rule, place, json_.word());
        }
    }

    void list(const Rule* rule, const Place& place) {
        json_.expect('[');
        uint64_t length = 0;
        for (; !json_.take(']'); ++length) {
            if (length > 0) {
                json_.expect(',');
            }
            if (rule != nullptr && !rule->exactly() && length == rule->longest) {
                require_within(rule->longest, length + 1, rule->key);
            }
            value(rule, {&place, {}, length, place.depth + 1}, true);
        }
        if (rule != nullptr && rule->exactly() && length != rule->longest) {
            require(false, place, fmt::format("{} numbers", rule->longest).c_str());
        }
        if (place.depth == 1 && place.key != "extras" && find_rule(schema::file, place.key)) {
            list_called(place.key).length = length;
        }
    }

    void object(const Rule* rule, const Place& place) {
        json_.expect('{');
        last_uri_is_file_ = last_uri_is_file_ && rule == nullptr;
        for (bool first = true; !json_.take('}'); first = false) {
            if (!first) {
                json_.expect(',');
            }
            const std::span<char> letters = json_.string();
            const std::string_view key = text_of(letters);
            json_.expect(':');
            const Rule* member = rule == nullptr ? nullptr : find_rule(*rule, key);
            if (rule != nullptr && member == nullptr && key.find("\\u00") != key.npos) {
                // tinygltf might know the name, and would then use a value that we had not checked.
                throw Fault{"the property name " + printable(key) + " is written with escapes"};
            }
            value(member, {&place, key, 0, place.depth + 1});
            if (member != nullptr && member->kind == Kind::hidden) {
                letters[0] = '_';
            }
        }
        if (rule == nullptr) {
            return;
        }
        if (rule->members.data() == std::data(schema::primitive)) {
            require_within(most::items, ++primitives_, "primitives");
        } else if (rule->members.data() == std::data(schema::buffer) && last_uri_is_file_) {
            require_within(most::bytes, bytes_ += last_whole_, "bytes");
            found_.buffer_file_lengths.push_back(last_whole_);
        }
    }

    void text(const Rule& rule, std::span<char> letters) {
        const std::string_view text = text_of(letters);
        const std::string_view key = rule.key;
        if (rule.kind == Kind::uri) {
            last_uri_is_file_ = !text.empty() && !text.starts_with("data:");
            if (last_uri_is_file_) {
                std::replace(letters.begin(), letters.end(), '+', plus_in_disguise);
            }
        } else if (key.starts_with("extensions") && !is_supported(text)) {
            (key == "extensionsRequired" ? lacking_ : ignored_).push_back(printable(text));
        }
    }

    void number(const Rule& rule, const Place& place, std::span<char> digits) {
        // Stopping at the end of the digits is safe: the cursor has seen a character after them.
        char* end = nullptr;
        const double number = std::strtod(digits.data(), &end);
        require(end == digits.data() + digits.size() && std::abs(number) < 3e38, place,
                "a number that a float can hold");
        if (rule.kind != Kind::whole) {
            return;
        }
        require(number >= 0 && number <= INT32_MAX && number == std::floor(number), place,
                "a whole number from 0 to 2147483647");
        last_whole_ = static_cast<size_t>(number);
        view_starts_.remember(place, last_whole_);
        if (std::strspn(digits.data(), "0123456789") != digits.size()) { // 4.0 is allowed for 4.
            const std::string plain = fmt::format("{:<{}}", last_whole_, digits.size());
            require(plain.size() == digits.size(), place, "written out in full");
            std::copy(plain.begin(), plain.end(), digits.begin());
        }
        if (rule.refers_to != nullptr) {
            if (List& list = list_called(rule.refers_to); last_whole_ >= list.needed) {
                list.needed = last_whole_ + 1;
                list.needed_by = place.name();
            }
        }
    }

    static void require(bool holds, const Place& place, const char* what) {
        if (!holds) {
            throw Fault{place.name() + " should be " + what};
        }
    }

    JsonCursor json_;
    size_t json_size_;
    uint64_t bytes_;
    Progress& progress_;
    uint64_t values_ = 0;
    uint64_t primitives_ = 0;
    size_t last_whole_ = 0; // At the end of a buffer, its byteLength.
    bool last_uri_is_file_ = false;
    List lists_[std::size(schema::top)];
    ViewStarts view_starts_;
    std::vector<std::string> lacking_;
    std::vector<std::string> ignored_;
    Survey found_;
};

} // namespace

Survey survey(std::span<char> json, size_t file_size, Progress& progress) {
    return Surveyor{json, file_size, progress}.run();
}

} // namespace ff::gltf

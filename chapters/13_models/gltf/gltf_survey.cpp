// Holds the JSON to gltf_schema.hpp.
#include "gltf_schema.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace ff::gltf {
namespace {

using schema::Kind;
using schema::Rule;

// Steps through JSON text and copies nothing. It finds where values begin and end, and leaves
// their spelling for tinygltf to judge.
struct Cursor {
    std::string_view text;
    size_t place = 0;

    // The next character that is not white space.
    char peek() {
        place = text.find_first_not_of(" \n\r\t", place);
        expect_more();
        return text[place];
    }

    bool take(char wanted) {
        const bool found = peek() == wanted;
        place += found ? 1 : 0;
        return found;
    }

    void expect(char wanted) {
        if (!take(wanted)) {
            fail();
        }
    }

    // What is between the quotes, escapes and all.
    std::string_view string() {
        expect('"');
        const size_t start = place;
        size_t backslashes = 0;
        do {
            place = text.find('"', place);
            expect_more();
            backslashes = place - 1 - text.find_last_not_of('\\', place - 1);
            ++place;
        } while (backslashes % 2 != 0);
        return text.substr(start, place - 1 - start);
    }

    // A number, true, false or null.
    std::string_view word() {
        peek();
        const size_t start = place;
        place = text.find_first_of(",]} \n\r\t", place);
        expect_more();
        if (place == start) {
            fail();
        }
        return text.substr(start, place - start);
    }

    void expect_more() const {
        if (place == text.npos) {
            throw Fault{"it is cut short: the JSON stops before its end"};
        }
    }

    [[noreturn]] void fail() const {
        const auto line = std::count(text.data(), text.data() + place, '\n') + 1;
        throw Fault{fmt::format("it is not valid JSON, at line {}", line)};
    }
};

// Where a value is: a key, or a place in a list, within its parent.
struct Place {
    const Place* parent = nullptr;
    std::string_view key{};
    uint64_t index = 0;
    uint64_t depth = 0;

    // Such as "nodes[3].mesh".
    std::string name() const {
        if (depth <= 1) {
            return printable(key);
        }
        return parent->name() + (key.empty() ? fmt::format("[{}]", index) : '.' + printable(key));
    }

    void require(bool holds, std::string_view what) const {
        if (!holds) {
            throw Fault{fmt::format("{} should be {}", name(), what)};
        }
    }
};

const Rule* find_rule(const Rule& parent, std::string_view key) {
    for (const Rule& rule : parent.members) {
        if (rule.key == key || rule.key.front() == '*') {
            return &rule;
        }
    }
    return key == schema::extras.key ? &schema::extras : nullptr;
}

bool has(const auto& names, std::string_view name) {
    return std::find(std::begin(names), std::end(names), name) != std::end(names);
}

// One of the lists at the top of the file, and the furthest that anything reaches into it.
struct List {
    uint64_t length = 0;
    uint64_t needed = 0;
    std::string needed_by;
};

// A buffer or a buffer view.
struct Range {
    size_t buffer = 0;
    size_t offset = 0;
    size_t length = 0;
    bool in_a_file = false;
};

class Surveyor {
public:
    Surveyor(std::span<char> json, Materials materials, Remarks& remarks)
        : json_{json},
          cursor_{{json.data(), json.size()}},
          materials_{materials},
          remarks_{remarks} {}

    std::vector<size_t> run(uint64_t bytes) {
        value(&schema::file, {});
        check_extensions();
        for (const auto& [key, list] : lists_) {
            if (list.needed > list.length) {
                throw Fault{fmt::format("{} refers to {}[{}], which does not exist", list.needed_by,
                                        key, list.needed - 1)};
            }
        }
        // tinygltf takes the address of an image's first byte unchecked.
        for (size_t index = 0; index < views_.size(); ++index) {
            const Range& view = views_[index];
            if (view.buffer < buffers_.size() && view.offset >= buffers_[view.buffer].length) {
                throw Fault{fmt::format("bufferViews[{}] starts past the end of buffers[{}]", index,
                                        view.buffer)};
            }
        }
        std::vector<size_t> file_lengths;
        for (const Range& buffer : buffers_) {
            if (buffer.in_a_file) {
                require_within(most::bytes, bytes += buffer.length, "bytes");
                file_lengths.push_back(buffer.length);
            }
        }
        return file_lengths;
    }

private:
    void check_extensions() {
        if (!lacking_.empty()) {
            const auto* advice = std::begin(schema::advice);
            while (lacking_.front().find(advice->first) == std::string::npos) {
                ++advice; // The last fits any name.
            }
            throw Fault{"it requires " + join(lacking_) + ", which this reader lacks",
                        std::string{advice->second}};
        }
        if (lists_["animations"].length > 0) {
            remarks_.note_once("animations are ignored: the model is drawn at rest");
        }
        if (!lighting_.empty()) {
            remarks_.note_once("extensions for lighting or shine are ignored: " + join(lighting_));
        }
        if (!ignored_.empty()) {
            remarks_.note_once("optional extensions are ignored: " + join(ignored_));
        }
    }

    // With no rule, a value may be anything.
    void value(const Rule* rule, const Place& place, bool in_list = false) {
        require_within(most::values, ++values_, "values in its JSON");
        require_within(most::nesting, place.depth, "levels of nesting in its JSON");
        if (values_ % 4096 == 0) {
            remarks_.progress.show("checking the JSON", cursor_.place, json_.size());
        }
        const char first = cursor_.peek();
        if (rule == nullptr || rule->kind == Kind::hidden) {
            if (first == '[') {
                list(nullptr, place);
            } else if (first == '{') {
                object(nullptr, place);
            } else {
                first == '"' ? cursor_.string() : cursor_.word();
            }
        } else if (rule->longest > 0 && !in_list) {
            place.require(first == '[', place.depth == 1 ? "a list, as in glTF 2" : "a list");
            list(rule, place);
        } else if (rule->kind == Kind::object) {
            place.require(first == '{', "an object");
            object(rule, place);
        } else if (rule->kind == Kind::text || rule->kind == Kind::uri) {
            place.require(first == '"', "a string");
            text(*rule, cursor_.string());
        } else if (rule->kind == Kind::boolean) {
            place.require(first == 't' || first == 'f', "true or false");
            cursor_.word();
        } else {
            place.require(first == '-' || (first >= '0' && first <= '9'), "a number");
            number(*rule, place, cursor_.word());
        }
    }

    void list(const Rule* rule, const Place& place) {
        cursor_.expect('[');
        uint64_t length = 0;
        for (; !cursor_.take(']'); ++length) {
            if (length > 0) {
                cursor_.expect(',');
            }
            if (rule != nullptr && !rule->exactly()) {
                require_within(rule->longest, length + 1, rule->key);
            }
            value(rule, {&place, {}, length, place.depth + 1}, true);
        }
        if (rule != nullptr && rule->exactly() && length != rule->longest) {
            place.require(false, fmt::format("{} numbers", rule->longest));
        }
        if (const Rule* top = place.depth == 1 ? find_rule(schema::file, place.key) : nullptr) {
            lists_[top->key].length = length;
        }
    }

    void object(const Rule* rule, const Place& place) {
        cursor_.expect('{');
        if (rule != nullptr) {
            range_ = {};
        }
        for (bool first = true; !cursor_.take('}'); first = false) {
            if (!first) {
                cursor_.expect(',');
            }
            const std::string_view key = cursor_.string();
            cursor_.expect(':');
            const Rule* found = rule == nullptr ? nullptr : find_rule(*rule, key);
            if (found != nullptr && found->only_if_whole && materials_ != Materials::whole) {
                found = nullptr;
            }
            if (rule != nullptr && found == nullptr && key.find("\\u00") != key.npos) {
                // tinygltf might know the name, and would then use a value that we had not checked.
                throw Fault{"the property name " + printable(key) + " is written with escapes"};
            }
            value(found, {&place, key, 0, place.depth + 1});
            if (found != nullptr && found->kind == Kind::hidden) {
                respell(key, "_");
            } else if (found != nullptr && found->kind == Kind::indices) {
                respell(key, "extras\" ");
            }
        }
        const std::string_view kind = rule == nullptr ? std::string_view{} : rule->key;
        if (kind == "primitives") {
            require_within(most::items, ++primitives_, "primitives");
        } else if (kind == "buffers") {
            buffers_.push_back(range_);
        } else if (kind == "bufferViews") {
            views_.push_back(range_);
        }
    }

    void text(const Rule& rule, std::string_view letters) {
        if (rule.kind == Kind::uri) {
            range_.in_a_file = !letters.empty() && !letters.starts_with("data:");
            if (range_.in_a_file) {
                std::string disguised{letters};
                std::replace(disguised.begin(), disguised.end(), '+', plus_in_disguise);
                respell(letters, disguised);
            }
        } else if (!rule.key.starts_with("extensions") || has(schema::supported, letters)) {
            return;
        } else if (!has(schema::only_lighting, letters)) {
            (rule.key == "extensionsRequired" ? lacking_ : ignored_).push_back(printable(letters));
        } else if (!has(lighting_, letters)) {
            lighting_.emplace_back(letters);
        }
    }

    void number(const Rule& rule, const Place& place, std::string_view digits) {
        // Stopping at the end of the digits is safe: the cursor has seen a character after them.
        char* end = nullptr;
        const double number = std::strtod(digits.data(), &end);
        place.require(end == digits.data() + digits.size() && std::abs(number) < 3e38,
                      "a number that a float can hold");
        if (rule.kind == Kind::number) {
            return;
        }
        place.require(number >= 0 && number <= INT32_MAX && number == std::floor(number),
                      "a whole number from 0 to 2147483647");
        const auto whole = static_cast<size_t>(number);
        if (digits.find_first_not_of("0123456789") != digits.npos) { // 4.0 is allowed for 4.
            const std::string plain = fmt::format("{:<{}}", whole, digits.size());
            place.require(plain.size() == digits.size(), "written out in full");
            respell(digits, plain);
        }
        if (rule.refers_to != nullptr) {
            if (List& list = lists_[rule.refers_to]; whole >= list.needed) {
                list.needed = whole + 1;
                list.needed_by = place.name();
            }
        }
        if (rule.key == "buffer") {
            range_.buffer = whole;
        } else if (rule.key == "byteOffset") {
            range_.offset = whole;
        } else if (rule.key == "byteLength") {
            range_.length = whole;
        }
    }

    // Writes over the JSON, from the start of this part of it.
    void respell(std::string_view part, std::string_view letters) {
        std::copy(letters.begin(), letters.end(), json_.begin() + (part.data() - json_.data()));
    }

    std::span<char> json_;
    Cursor cursor_;
    Materials materials_;
    Remarks& remarks_;
    uint64_t values_ = 0;
    uint64_t primitives_ = 0;
    std::map<std::string_view, List> lists_;
    Range range_; // The one that is being read.
    std::vector<Range> buffers_;
    std::vector<Range> views_;
    std::vector<std::string> lacking_; // This and the next two are extensions.
    std::vector<std::string> lighting_;
    std::vector<std::string> ignored_;
};

} // namespace

std::vector<size_t> survey(std::span<char> json, size_t file_size, Materials materials,
                           Remarks& remarks) {
    return Surveyor{json, materials, remarks}.run(file_size);
}

} // namespace ff::gltf

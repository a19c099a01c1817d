// Reading what is undefined is often harmless: a triangle may cover the whole image, and a sampler
// may never reach a level. So most of it only makes a *suspect*, which ff-check names if the dirt
// shows in the picture.
#include "contents.hpp"

#include "../findings.hpp"

#include <functional>

namespace ff::sim {
namespace {

using State = Contents::State;

// The story is that of the contents, or else says that they were never written.
using Visit = std::function<void(Contents& contents, const std::string& story, const Image& image)>;

void each(const ImageRange& part, const Visit& visit) {
    Image* image = known(global<Images>(), part.image);
    if (image == nullptr || !image->plain) {
        return;
    }
    each_place(*image, part.range, [&](const auto& place) {
        const auto [aspect, level, layer] = place;
        Contents& contents = image->contents[place];
        std::string story = contents.story;
        if (story.empty() && contents.state != State::defined) {
            story = level > 0 ? "mip level " + std::to_string(level) + " of " : "";
            story += layer > 0 ? "layer " + std::to_string(layer) + " of " : "";
            story += image->name + " was never cleared or filled";
        }
        visit(contents, story, *image);
    });
}

bool is_undefined(const Contents& contents, const Image& image) {
    return image.followed && (contents.state == State::undefined || contents.state == State::lost);
}

// The first part that is furthest from being defined, with its story. All of it counts as read.
Contents read_worst(const ImageRange& part) {
    Contents worst{State::defined};
    const auto badness = [](State state) {
        return state == State::lost ? 3 : state == State::undefined ? 2 : state == State::partly;
    };
    each(part, [&](Contents& contents, const std::string& story, const Image& image) {
        const State state = contents.state == State::defined || is_undefined(contents, image)
                                ? contents.state
                                : State::partly;
        if (badness(state) > badness(worst.state)) {
            worst = {state, false, story};
        }
        contents.read = true;
    });
    return worst;
}

void report_lost(VkPhysicalDevice gpu, const std::string& use, const Contents& contents) {
    report(gpu, "SIMULATOR-discarded-contents",
           use + " contents that are undefined: " + contents.story +
               " after it was written. Store what is needed later, and name its true layout in "
               "each barrier.");
}

} // namespace

void discard(const ImageRange& part, const char* how) {
    each(part, [&](Contents& contents, const std::string& /*story*/, const Image& image) {
        if (!is_undefined(contents, image) && contents.state != State::undefined) {
            contents = {contents.read ? State::undefined : State::lost, false,
                        image.name + " " + how};
        }
    });
}

void write_all(const ImageRange& part) {
    each(part, [](Contents& contents, auto&&...) { contents = {State::defined}; });
}

void write_some(const ImageRange& part) {
    each(part, [](Contents& contents, const std::string& story, const Image& /*image*/) {
        contents = {contents.state == State::defined ? State::defined : State::partly, false,
                    story};
    });
}

void write_from(const ImageRange& from, const ImageRange& to, bool all) {
    Contents source = read_worst(from);
    if (source.state == State::defined) {
        all ? write_all(to) : write_some(to);
        return;
    }
    source.state = all && from.range.layerCount == 1 ? source.state : State::partly;
    each(to, [&](Contents& contents, auto&&...) { contents = source; });
}

void sample(VkPhysicalDevice gpu, const ImageRange& part, bool surely) {
    bool all_lost = true;
    each(part, [&](const Contents& contents, auto&&...) {
        all_lost = all_lost && contents.state == State::lost;
    });
    const Contents worst = read_worst(part);
    if (worst.state == State::defined) {
        return;
    }
    suspect(worst.story);
    if (surely && all_lost && worst.state == State::lost) {
        report_lost(gpu, "A shader samples", worst);
    } else if (surely && worst.state != State::partly) {
        remark("REMARK-undefined-image",
               "A shader can sample contents that are undefined: " + worst.story +
                   ". That is harmless only if it never uses what it finds there.");
    }
}

void test_depth(VkPhysicalDevice gpu, const ImageRange& part) {
    const Contents worst = read_worst(part);
    if (worst.state == State::undefined || worst.state == State::lost) {
        report(gpu, "SIMULATOR-undefined-depth",
               "A draw tests against depth that is undefined: " + worst.story +
                   ". Clear it with VK_ATTACHMENT_LOAD_OP_CLEAR, or store it in the pass before.");
    } else if (worst.state == State::partly) {
        suspect(worst.story);
    }
}

void present_contents(VkPhysicalDevice gpu, VkImage image) {
    const Contents worst = read_worst({image, {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1}});
    if (worst.state == State::lost) {
        report_lost(gpu, "This presents", worst);
    }
    if (worst.state != State::defined) {
        suspect(worst.story);
    }
}

} // namespace ff::sim

// We keep a copy of the mapped bytes that submissions can read, and see which of them change.
//
// A change inside a bound range proves nothing, as the range may have a part for each frame. What
// does prove it is a byte that is written, submitted, and written again, before the program has
// waited for anything since the first write: either the GPU may still need the first value, or
// there was no point in writing it.
#include "overwrites.hpp"

#include "../faults.hpp"
#include "../findings.hpp"

#include <cstring>

namespace ff::sim {
namespace {

constexpr size_t page_size = 4096;
constexpr size_t most_pages = 1024;
constexpr uint64_t submissions_to_remember = 32;
constexpr int enough_occasions = 3; // Once may be a value that really was written for nothing.

struct Reading {
    size_t begin; // Within the page.
    size_t end;
    Reads reads;
    VkBuffer buffer;
    auto operator<=>(const Reading&) const = default;
};

struct Page {
    VkPhysicalDevice gpu;
    std::vector<char> copy;
    std::vector<uint64_t> written_for;    // The first submission after each byte last changed.
    std::map<Reading, uint64_t> readings; // With the last submission to make each.
    uint64_t last_read;
};

struct Watched {
    std::map<const char*, Page> pages;
    int occasions;
    int doubtful_occasions;
    uint64_t last_doubtful_frame;
};

// The buffers, if any, in which one look has found each kind of change.
struct Changes {
    VkPhysicalDevice gpu;
    VkBuffer surely_read;
    VkBuffer written_twice;
    VkBuffer doubtful;
};

void compare(const char* now, Page& page, uint64_t submitted, uint64_t finished, Changes& changes) {
    changes.gpu = page.gpu;
    const std::vector<char> latest{now, now + page.copy.size()}; // Another thread may be writing.
    for (const auto& [reading, submission] : page.readings) {
        for (size_t at = reading.begin; at < reading.end; ++at) {
            if (latest[at] == page.copy[at]) {
                continue;
            }
            if (reading.reads == Reads::all) {
                changes.surely_read = reading.buffer;
            } else if (finished < page.written_for[at] && page.written_for[at] <= submission) {
                changes.written_twice = reading.buffer;
            } else if (reading.reads == Reads::some_uniforms) {
                changes.doubtful = reading.buffer;
            }
        }
    }
    for (size_t at = 0; at < latest.size(); ++at) {
        page.written_for[at] = latest[at] == page.copy[at] ? page.written_for[at] : submitted + 1;
    }
    page.copy = latest;
}

void judge(const Changes& changes) {
    Watched& watched = global<Watched>();
    const auto wrote_to = [](VkBuffer handle) {
        const Buffer* buffer = known(global<Buffers>(), handle);
        return "The CPU wrote to " + (buffer ? buffer->name : "a buffer") +
               " before it had waited for a submission that ";
    };
    if (changes.surely_read || (changes.written_twice && ++watched.occasions >= enough_occasions)) {
        report(changes.gpu, "SIMULATOR-overwritten-in-flight",
               wrote_to(changes.surely_read ? changes.surely_read : changes.written_twice) +
                   "reads it. Give each frame in flight its own buffer, or its own part of one, "
                   "and write it only after waiting for that frame's fence.");
    } else if (changes.doubtful && !changes.written_twice) {
        // Parts that take turns change in every frame. A value that they all share need not.
        const bool after_a_pause = frames_presented() > watched.last_doubtful_frame + 1;
        watched.last_doubtful_frame = frames_presented();
        if (after_a_pause && ++watched.doubtful_occasions >= enough_occasions) {
            remark("REMARK-written-in-flight",
                   wrote_to(changes.doubtful) +
                       "binds those bytes. That is a race, unless its shaders do not read them.");
        }
    }
}

} // namespace

void watch_range(VkPhysicalDevice gpu, const BufferRange& range, Reads reads, uint64_t submission) {
    const std::span<const char> bytes = bytes_of(range);
    if (bytes.empty()) {
        return;
    }
    const std::span<const char> memory = memory_under(range.buffer);
    const auto begin = static_cast<size_t>(bytes.data() - memory.data());
    const size_t end = begin + bytes.size();
    auto& pages = global<Watched>().pages;
    for (size_t start = begin - begin % page_size; start < end; start += page_size) {
        if (pages.size() >= most_pages && !pages.contains(&memory[start])) {
            return;
        }
        Page& page = pages[&memory[start]];
        if (page.copy.empty()) {
            const auto whole = memory.subspan(start, std::min(page_size, memory.size() - start));
            page = {gpu, {whole.begin(), whole.end()}, std::vector<uint64_t>(whole.size())};
        }
        page.last_read = submission;
        page.readings[{std::max(begin, start) - start, std::min(end - start, page_size), reads,
                       range.buffer}] = submission;
    }
}

void look_for_overwrites(uint64_t submitted, uint64_t finished) {
    auto& pages = global<Watched>().pages;
    std::erase_if(pages, [&](const auto& entry) {
        return entry.second.last_read + submissions_to_remember < finished;
    });
    Changes changes{};
    for (auto& [now, page] : pages) {
        std::erase_if(page.readings, [&](const auto& entry) { return entry.second <= finished; });
        if (std::memcmp(now, page.copy.data(), page.copy.size()) != 0) {
            compare(now, page, submitted, finished, changes);
        }
    }
    judge(changes);
}

void accept_gpu_writes() {
    for (auto& [now, page] : global<Watched>().pages) {
        if (std::memcmp(now, page.copy.data(), page.copy.size()) != 0) {
            for (size_t at = 0; at < page.copy.size(); ++at) {
                page.written_for[at] = now[at] == page.copy[at] ? page.written_for[at] : 0;
                page.copy[at] = now[at];
            }
        }
    }
}

void stop_watching(std::span<const char> memory) {
    auto& pages = global<Watched>().pages;
    pages.erase(pages.lower_bound(memory.data()), pages.lower_bound(memory.data() + memory.size()));
}

} // namespace ff::sim

#pragma once

#include <gtest/gtest.h>

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

// Seeded choices. The standard distributions would differ from one C++ library to the next.
class Dice {
public:
    explicit Dice(uint64_t seed) : state_{seed} {}

    uint32_t between(uint32_t least, uint32_t most) {
        state_ = state_ * 6364136223846793005U + 1442695040888963407U; // Knuth's MMIX generator.
        return least + static_cast<uint32_t>((state_ >> 32) % (uint64_t{most} - least + 1));
    }

    bool flip() { return between(0, 1) == 1; }

    template <typename Item>
    Item one_of(const std::vector<Item>& items) {
        return items.at(between(0, static_cast<uint32_t>(items.size()) - 1));
    }

    // `always` and about half of `maybe`, in any order.
    template <typename Item>
    std::vector<Item> some_of(const std::vector<Item>& maybe, std::vector<Item> always = {}) {
        for (const Item& item : maybe) {
            if (flip()) {
                always.push_back(item);
            }
        }
        for (uint32_t i = 1; i < always.size(); ++i) {
            std::swap(always[i], always[between(0, i)]);
        }
        return always;
    }

private:
    uint64_t state_;
};

// Tries a property on made-up inputs, the same ones in every run, and stops at the first failure.
template <typename Property>
void for_many(Property property) {
    Dice dice{1};
    for (int trial = 0; trial < 2000 && !testing::Test::HasFailure(); ++trial) {
        SCOPED_TRACE(testing::Message() << "trial " << trial);
        property(dice);
    }
}

template <typename Items, typename Item>
bool has(const Items& items, const Item& wanted) {
    for (const auto& item : items) {
        if (item == wanted) {
            return true;
        }
    }
    return false;
}

// Whether the action throws an Exception whose message has all these words.
template <typename Exception, typename Action>
testing::AssertionResult refuses(Action action, const std::vector<std::string>& words) {
    try {
        action();
    } catch (const Exception& error) {
        for (const std::string& word : words) {
            if (std::string{error.what()}.find(word) == std::string::npos) {
                return testing::AssertionFailure() << "no '" << word << "' in: " << error.what();
            }
        }
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << "nothing was thrown";
}

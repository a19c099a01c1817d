#include "loading_thread.hpp"

#include <gtest/gtest.h>

#include <stdexcept>
#include <vector>

namespace {

using Words = std::vector<std::string>;

void wait_until(const std::function<bool()>& condition) {
    while (!condition()) {
        std::this_thread::yield();
    }
}

// Scenes that are only names, and a log of what is done with them on which thread.
class Loading : public testing::Test {
protected:
    void note(const std::string& event) {
        const std::scoped_lock lock{mutex_};
        log_.push_back(event + (std::this_thread::get_id() == main_ ? " on main" : ""));
    }

    Words log() {
        const std::scoped_lock lock{mutex_};
        return log_;
    }

    ff::AnyScene named(const std::string& name) {
        if (name == "bad") {
            throw std::runtime_error{"it is bad"};
        }
        note("load " + name);
        return {this, [this, name](void*) { note("free " + name); }};
    }

    ff::LoadingThread::Jobs jobs() {
        return {.load = [this](const std::string& path, const auto&) { return named(path); },
                .wait_until_unused = [this] { note("wait"); }};
    }

private:
    const std::thread::id main_ = std::this_thread::get_id();
    std::mutex mutex_;
    Words log_;
};

TEST_F(Loading, FreesEachSceneOnTheThreadOnceItIsUnusedAndBeforeTheNextIsLoaded) {
    ff::AnyScene shown = named("first");
    {
        ff::LoadingThread thread{jobs()};
        EXPECT_FALSE(thread.unfinished());
        EXPECT_FALSE(thread.trade(shown));
        for (const char* path : {"a", "bad", "b"}) {
            thread.request(path);
        }
        wait_until([&] { return thread.trade(shown); });
        EXPECT_TRUE(thread.unfinished());
        wait_until([&] { return thread.trade(shown); });
        EXPECT_FALSE(thread.unfinished());
    }
    EXPECT_EQ(log(), (Words{"load first on main", "load a", "wait", "free first", "load b", "wait",
                            "free a"}));
}

TEST_F(Loading, FreesASceneThatWasNeverShown) {
    {
        ff::LoadingThread thread{jobs()};
        thread.request("a");
        thread.request("b");
        wait_until([&] { return !log().empty(); });
    }
    EXPECT_EQ(log(), (Words{"load a", "free a on main"}));
}

TEST_F(Loading, AbandonsALoadAtItsNextCheckpoint) {
    {
        ff::LoadingThread thread{{.load = [&](const std::string& path, const auto& checkpoint) {
            ff::AnyScene part = named(path);
            wait_until([&] { return checkpoint(), false; });
            return part;
        }}};
        thread.request("endless");
        wait_until([&] { return !log().empty(); });
    }
    EXPECT_EQ(log(), (Words{"load endless", "free endless"}));
}

TEST_F(Loading, KeepsTheOldSceneAndTellsTheMainThreadIfTheWaitFails) {
    ff::AnyScene shown = named("first");
    ff::LoadingThread::Jobs failing = jobs();
    failing.wait_until_unused = [] { throw std::range_error{"lost"}; };
    ff::LoadingThread thread{failing};
    thread.request("a");
    EXPECT_THROW(wait_until([&] { return thread.trade(shown), false; }), std::range_error);
    EXPECT_EQ(log(), (Words{"load first on main", "load a"}));
}

} // namespace

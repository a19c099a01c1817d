#include "loading_thread.hpp"

#include "report.hpp"

#include <utility>

namespace ff {
namespace {

struct Abandoned {}; // Not an error, so nothing on its way takes it for one.

} // namespace

LoadingThread::LoadingThread(Jobs jobs) : jobs_{std::move(jobs)}, thread_{[this] { work(); }} {}

LoadingThread::~LoadingThread() {
    {
        const std::scoped_lock lock{mutex_};
        stopping_ = true;
    }
    changed_.notify_one();
    thread_.join();
}

void LoadingThread::request(std::string path) {
    const std::scoped_lock lock{mutex_};
    paths_.push_back(std::move(path));
    changed_.notify_one();
}

bool LoadingThread::unfinished() const {
    const std::scoped_lock lock{mutex_};
    return !paths_.empty();
}

bool LoadingThread::trade(AnyScene& shown) {
    const std::scoped_lock lock{mutex_};
    if (failure_) {
        std::rethrow_exception(failure_);
    }
    if (!std::exchange(offered_, false)) {
        return false;
    }
    shown.swap(spare_);
    paths_.pop_front();
    changed_.notify_one();
    return true;
}

// [work]
void LoadingThread::work() try {
    while (const std::optional<std::string> path = next_path()) {
        if (AnyScene scene = load_or_explain(*path); scene && offer(std::move(scene))) {
            jobs_.wait_until_unused();
            spare_.reset(); // Freeing takes time too. Until the next offer, this is ours alone.
        }
    }
} catch (...) { // An exception that left the thread would end the program on the spot.
    const std::scoped_lock lock{mutex_};
    failure_ = std::current_exception();
}
// [end]

// Sleeps until there is one, or until it is time to stop.
std::optional<std::string> LoadingThread::next_path() {
    std::unique_lock lock{mutex_};
    changed_.wait(lock, [&] { return stopping_ || !paths_.empty(); });
    return stopping_ ? std::nullopt : std::optional{paths_.front()};
}

AnyScene LoadingThread::load_or_explain(const std::string& path) {
    const auto checkpoint = [&] {
        if (const std::scoped_lock lock{mutex_}; stopping_) {
            throw Abandoned{};
        }
    };
    try {
        return jobs_.load(path, checkpoint);
    } catch (const Abandoned&) {
        problem("note", "stopped loading " + path);
    } catch (const std::exception& error) {
        problem("error", error.what());
        problem("note", "skipped " + path + ", so the scene stays as it is");
    }
    const std::scoped_lock lock{mutex_};
    paths_.pop_front();
    return nullptr;
}

// Sleeps until the scene has been traded, and says whether it was.
bool LoadingThread::offer(AnyScene scene) {
    std::unique_lock lock{mutex_};
    spare_ = std::move(scene);
    offered_ = true;
    changed_.wait(lock, [&] { return stopping_ || !offered_; });
    return !offered_;
}

} // namespace ff

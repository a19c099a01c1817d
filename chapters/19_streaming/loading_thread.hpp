#pragma once

#include <condition_variable>
#include <deque>
#include <exception>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

namespace ff {

// A scene of any type. A shared_ptr remembers how to destroy what it was given.
using AnyScene = std::shared_ptr<void>;

// Loads files one at a time, trades each scene for the one on show, and destroys that. So there are
// never more than two. It knows nothing of Vulkan.
class LoadingThread {
public:
    // Both are called on the thread.
    struct Jobs {
        // It should call `checkpoint` often, which throws once the scene is no longer wanted.
        std::function<AnyScene(const std::string& path, const std::function<void()>& checkpoint)>
            load;
        // Returns when nothing is using the scene that has just been replaced.
        std::function<void()> wait_until_unused;
    };

    explicit LoadingThread(Jobs jobs);
    ~LoadingThread(); // Abandons any load. By now nothing may be using a replaced scene.
    LoadingThread(LoadingThread&&) = delete;

    void request(std::string path);

    // Whether any file has yet to be either traded or refused.
    bool unfinished() const;

    // If a new scene is ready, puts it in place of `shown`. It never waits for a load.
    bool trade(AnyScene& shown);

private:
    void work();
    std::optional<std::string> next_path();
    AnyScene load_or_explain(const std::string& path);
    bool offer(AnyScene scene);

    const Jobs jobs_;

    mutable std::mutex mutex_; // For all that follows. It is never held for long.
    std::condition_variable changed_;
    std::deque<std::string> paths_; // The first stays until it has been traded or refused.
    AnyScene spare_;                // The new scene until the trade, and then the old one.
    bool offered_ = false;
    bool stopping_ = false;
    std::exception_ptr failure_;

    std::thread thread_; // Last, since it starts at once and uses the rest.
};

} // namespace ff

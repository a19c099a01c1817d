#pragma once

#include "context.hpp"
#include "loading_thread.hpp"
#include "scene.hpp"
#include "timeline.hpp"
#include "uploader.hpp"

namespace ff {

// The scene on show, and the thread that replaces it: with each --model after the first, and each
// file that is dropped on the window. The context must have been given streaming_extras.
class ModelStream {
public:
    // Puts a model on the GPU. Frames go on meanwhile, so only `uploader` may use a queue.
    using Build = std::function<AnyScene(const Uploader& uploader, Scene model)>;

    // Builds `first` at once. Later models have as much of their materials read as it has.
    ModelStream(Context& context, const Options& options, Scene first, Build build);

    // Takes the place of Context::run. The thread lives only for this call.
    void run(const std::function<void(const Frame&)>& record, const std::function<void()>& rebuild);

    // The scene changes only between frames. This is true while its first one is recorded.
    bool is_new() const { return is_new_; }

    friend void report(const ModelStream& stream);

protected:
    void* shown() const { return shown_.get(); }

private:
    AnyScene load(const std::string& path, const std::function<void()>& checkpoint);

    Context& context_;
    const Options options_;
    const Materials materials_;
    const Build build_;
    std::mutex queue_lock_;
    Timeline timeline_;
    AnyScene shown_;
    bool is_new_ = false;
};

void report(const ModelStream& stream);

} // namespace ff

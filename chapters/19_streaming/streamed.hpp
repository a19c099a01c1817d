#pragma once

#include "model_stream.hpp"

namespace ff {

// A ModelStream whose scenes are of this type. Use it as a pointer to the one on show, and keep no
// reference to that from one frame to the next.
template <typename OnGpu>
class Streamed : public ModelStream {
public:
    using Build = std::function<std::unique_ptr<OnGpu>(const Uploader& uploader, Scene model)>;

    Streamed(Context& context, const Options& options, Scene first, Build build = construct)
        : ModelStream{context, options, std::move(first), std::move(build)} {}

    OnGpu& operator*() const { return *operator->(); }
    OnGpu* operator->() const { return static_cast<OnGpu*>(shown()); }

private:
    static std::unique_ptr<OnGpu> construct(const Uploader& uploader, Scene model) {
        return std::make_unique<OnGpu>(uploader, std::move(model));
    }
};

} // namespace ff

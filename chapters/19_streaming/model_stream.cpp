#include "model_stream.hpp"

#include "drops.hpp"
#include "gltf.hpp"
#include "model_options.hpp"
#include "other_work.hpp"
#include "report.hpp"
#include "stream_options.hpp"
#include "stream_uploader.hpp"

namespace ff {

ModelStream::ModelStream(Context& context, const Options& options, Scene first, Build build)
    : context_{context},
      options_{options},
      materials_{first.materials_read},
      build_{std::move(build)},
      timeline_{context.device(), queue_lock_},
      shown_{build_(StreamUploader{context.device(), timeline_, [] {}}, std::move(first))} {
    watch_drops(context.window().handle());
}

void ModelStream::run(const std::function<void(const Frame&)>& record,
                      const std::function<void()>& rebuild) {
    // Not before now, since the rest of start-up uses the graphics queue with no lock.
    LoadingThread thread{{
        .load = std::bind_front(&ModelStream::load, this),
        .wait_until_unused = [&] { timeline_.wait_for_frames(); },
    }};
    for (std::string& path : later_models(options_)) {
        thread.request(std::move(path));
    }
    const auto update_and_record = [&](const Frame& frame) {
        for (std::string& path : take_dropped_files()) {
            thread.request(std::move(path));
        }
        is_new_ = thread.trade(shown_);
        record(frame);
    };
    const OtherWork other_work{queue_lock_, [&] { return thread.unfinished(); }};
    context_.run(update_and_record, rebuild, &other_work);
}

AnyScene ModelStream::load(const std::string& path, const std::function<void()>& checkpoint) {
    Scene model = read_model(path, chosen_far_off(options_), materials_, checkpoint);
    return build_(StreamUploader{context_.device(), timeline_, checkpoint}, std::move(model));
}

void report(const ModelStream& stream) {
    const std::optional<uint32_t> family = stream.context_.device().choice().extra_family;
    heading("Streaming");
    row("copies", family ? fmt::format("by family {}, which only transfers", *family)
                         : "by the graphics queue, as no family only transfers");
    row("to come", fmt::format("{} more from --model, and any file that you drop on the window",
                               later_models(stream.options_).size()));
}

} // namespace ff

// Following a command buffer's binds, draws and dispatches.
#include "recording.hpp"

#include "../faults.hpp"
#include "../findings.hpp"
#include "contents.hpp"
#include "dirt.hpp"
#include "ownership.hpp"

namespace ff::sim {
namespace {

// Stale entries do no harm: each is emptied when its handle is next begun.
using Recordings = std::map<VkCommandBuffer, Recording>;

void will_read(VkCommandBuffer commands, const BufferRange& range, Reads reads) {
    add_step(commands, [=](Playing& playing) { playing.read_buffer(range, reads); });
}

void will_run_shaders(VkCommandBuffer commands, VkPipelineBindPoint point) {
    ++global<Tally>().calls;
    Bound& bound = recording_of(commands).bound[point];
    if (bound.pipeline && !bound.noted) {
        recording_of(commands).steps.emplace_back([bound](Playing& playing) {
            use_descriptors(playing, bound);
            playing.ran_shaders = true;
        });
    }
    bound.noted = true;
}

// ff-check remarks on a depth attachment that nothing tests.
void log_depth(bool tested) {
    static std::set<bool> logged;
    if (logged.insert(tested).second) {
        log_line("depth", tested ? "tested" : "untested");
    }
}

void use_depth(Playing& playing, const DepthState& state) {
    if (playing.depth.image == VK_NULL_HANDLE) {
        return;
    }
    log_depth(state.tests.value_or(true) || state.tests_stencil.value_or(true));
    ImageRange part = playing.depth;
    part.range.aspectMask &= VK_IMAGE_ASPECT_DEPTH_BIT;
    const VkCompareOp compare = state.compare.value_or(VK_COMPARE_OP_ALWAYS);
    if (state.tests.value_or(false) && compare != VK_COMPARE_OP_ALWAYS &&
        compare != VK_COMPARE_OP_NEVER && part.range.layerCount == 1) {
        test_depth(playing.gpu, part);
    }
    if (state.tests.value_or(true)) {
        write_some(part);
    }
    if (state.tests_stencil.value_or(true)) {
        part.range.aspectMask = playing.depth.range.aspectMask & VK_IMAGE_ASPECT_STENCIL_BIT;
        sample(playing.gpu, part, false);
        write_some(part);
    }
}

constexpr auto note_draw = [](VkCommandBuffer commands, auto...) {
    Recording& recording = recording_of(commands);
    const Bound& bound = recording.bound[VK_PIPELINE_BIND_POINT_GRAPHICS];
    if (!bound.noted) {
        DepthState state = bound.pipeline ? bound.pipeline->depth : DepthState{};
        const DepthState& set = recording.dynamic_depth;
        state = {state.tests ? state.tests : set.tests, state.compare ? state.compare : set.compare,
                 state.tests_stencil ? state.tests_stencil : set.tests_stencil};
        recording.steps.emplace_back([state](Playing& playing) { use_depth(playing, state); });
    }
    will_run_shaders(commands, VK_PIPELINE_BIND_POINT_GRAPHICS);
};

void will_count_instances(VkCommandBuffer commands, const IndirectDraw& draw) {
    recording_of(commands).steps.emplace_back([draw](Playing& playing) {
        if (playing.has_colour) {
            playing.indirect_draws.push_back(draw);
        }
    });
}

void note_counted_draw(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset,
                       VkBuffer counter, VkDeviceSize counter_offset, uint32_t most,
                       uint32_t stride) {
    will_count_instances(commands, {{buffer, offset}, most, stride, {counter, counter_offset}});
    note_draw(commands);
}

void note_indirect_draw(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset,
                        uint32_t count, uint32_t stride) {
    const VkDeviceSize size = count > 1 ? VkDeviceSize{count} * stride : count * VkDeviceSize{16};
    will_read(commands, {buffer, offset, size}, count > 1 ? Reads::some : Reads::all);
    will_count_instances(commands, {{buffer, offset}, count, stride});
    note_draw(commands);
}

constexpr auto note_dispatch = [](VkCommandBuffer commands, auto...) {
    add_step(commands, may_write_through_addresses);
    will_run_shaders(commands, VK_PIPELINE_BIND_POINT_COMPUTE);
};

void note_indirect_dispatch(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset) {
    will_read(commands, {buffer, offset, sizeof(VkDispatchIndirectCommand)}, Reads::all);
    note_dispatch(commands);
}

void note_vertex_buffers(VkCommandBuffer commands, uint32_t /*first*/, uint32_t count,
                         const VkBuffer* buffers, const VkDeviceSize* offsets,
                         const VkDeviceSize* sizes, const VkDeviceSize* /*strides*/) {
    for (uint32_t index = 0; index < count; ++index) {
        will_read(commands, {buffers[index], offsets[index], sizes ? sizes[index] : VK_WHOLE_SIZE},
                  Reads::some);
    }
}

void note_pipeline(VkCommandBuffer commands, VkPipelineBindPoint point, VkPipeline handle) {
    Bound& bound = recording_of(commands).bound[point];
    const auto* pipeline = known(global<Pipelines>(), handle);
    bound.pipeline = pipeline ? *pipeline : nullptr;
    bound.noted = false;
}

void note_secondaries(VkCommandBuffer commands, uint32_t count, const VkCommandBuffer* others) {
    for (VkCommandBuffer other : std::span{others, count}) {
        for (Step& step : std::vector{recording_of(other).steps}) {
            add_step(commands, std::move(step));
        }
    }
}

DepthState& changing_depth(VkCommandBuffer commands) {
    recording_of(commands).bound[VK_PIPELINE_BIND_POINT_GRAPHICS].noted = false;
    return recording_of(commands).dynamic_depth;
}

void note_query(VkCommandBuffer commands, VkQueryPool pool, uint32_t query) {
    add_step(commands, [=](Playing& playing) { playing.queries.emplace_back(pool, query); });
}

constexpr auto note_timestamp = [](auto commands, auto, VkQueryPool pool, uint32_t query) {
    note_query(commands, pool, query);
};

} // namespace

Recording& recording_of(VkCommandBuffer commands) {
    return global<Recordings>()[commands];
}

void add_step(VkCommandBuffer commands, Step step) {
    Recording& recording = recording_of(commands);
    recording.steps.push_back(std::move(step));
    for (auto& [point, bound] : recording.bound) {
        bound.noted = false; // The step may change what the next draw finds.
    }
}

void Playing::read_buffer(const BufferRange& range, Reads reads, bool also_writes) {
    if (watches_the_cpu) {
        watch_range(gpu, range, reads, serial);
    }
    if (!also_writes) {
        check_owner(*this, range, reads);
    }
    const Dirt dirt = written.contains(range.buffer) ? Dirt::none : dirt_in(range);
    if (dirt == Dirt::none) {
        return;
    }
    const Buffer& buffer = global<Buffers>().at(range.buffer);
    const std::string& name = buffer.name;
    suspect((dirt == Dirt::all ? name : "part of " + name) + " was never written");
    if (buffer.has_address && ran_shaders) {
        return;
    }
    unwritten = unwritten ? unwritten : range.buffer;
    // A shader that writes as well may do that first. check_results() can tell.
    if (dirt == Dirt::all && !also_writes) {
        remark("REMARK-unwritten-buffer",
               "The GPU can read " + name +
                   ", which nothing has written. New memory need not be zeros.");
    }
}

void Playing::check_results() const {
    log_instances(indirect_draws);
    for (const auto& [handle, range] : written) {
        if (unwritten && was_computed_from_dirt(range)) {
            const VkBuffer source = dirt_in(range) == Dirt::none ? unwritten : handle;
            report(gpu, "SIMULATOR-unwritten-buffer",
                   "A shader computed with " + global<Buffers>().at(source).name +
                       " before anything had written it. New memory need not be zeros: upload "
                       "its first values, or clear it with vkCmdFillBuffer.");
        }
    }
}

Hooks recording_watchers() {
    return {BEFORE(vkBeginCommandBuffer, [](auto commands, auto) { recording_of(commands) = {}; }),
            BEFORE(vkCmdExecuteCommands, note_secondaries),
            BEFORE(vkCmdBindPipeline, note_pipeline),
            BEFORE(vkCmdBindVertexBuffers,
                   [](auto... given) { note_vertex_buffers(given..., nullptr, nullptr); }),
            BEFORE(vkCmdBindVertexBuffers2, note_vertex_buffers),
            BEFORE(vkCmdBindIndexBuffer,
                   [](auto commands, VkBuffer buffer, VkDeviceSize offset, auto) {
                       will_read(commands, {buffer, offset}, Reads::some);
                   }),
            BEFORE(vkCmdSetDepthTestEnable,
                   [](auto commands, VkBool32 on) { changing_depth(commands).tests = on != 0; }),
            BEFORE(vkCmdSetDepthCompareOp,
                   [](auto commands, VkCompareOp op) { changing_depth(commands).compare = op; }),
            BEFORE(vkCmdSetStencilTestEnable,
                   [](auto commands, VkBool32 on) {
                       changing_depth(commands).tests_stencil = on != 0;
                   }),
            BEFORE(vkCmdDraw, note_draw),
            BEFORE(vkCmdDrawIndexed, note_draw),
            BEFORE(vkCmdDrawIndirect, note_indirect_draw),
            BEFORE(vkCmdDrawIndexedIndirect, note_indirect_draw),
            BEFORE(vkCmdDrawIndirectCount, note_counted_draw),
            BEFORE(vkCmdDrawIndexedIndirectCount, note_counted_draw),
            BEFORE(vkCmdDrawMultiEXT, note_draw),
            BEFORE(vkCmdDrawMultiIndexedEXT, note_draw),
#ifdef VK_EXT_mesh_shader
            BEFORE(vkCmdDrawMeshTasksEXT, note_draw),
            BEFORE(vkCmdDrawMeshTasksIndirectEXT, note_draw),
            BEFORE(vkCmdDrawMeshTasksIndirectCountEXT, note_draw),
#endif
            BEFORE(vkCmdDispatch, note_dispatch),
            BEFORE(vkCmdDispatchBase, note_dispatch),
            BEFORE(vkCmdDispatchIndirect, note_indirect_dispatch),
            BEFORE(vkCmdEndQuery, note_query),
            BEFORE(vkCmdWriteTimestamp, note_timestamp),
            BEFORE(vkCmdWriteTimestamp2, note_timestamp)};
}

} // namespace ff::sim

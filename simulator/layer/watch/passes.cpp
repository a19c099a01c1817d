// What a pass's load and store operations do to its attachments. A render pass is first put into
// the same terms as dynamic rendering.
#include "contents.hpp"
#include "dirt.hpp"
#include "ordering.hpp"
#include "ownership.hpp"

namespace ff::sim {
namespace {

// The colour, the depth or the stencil of one view.
struct Attachment {
    ImageRange part;
    VkAttachmentLoadOp load;
    VkAttachmentStoreOp store;
    VkImageLayout before;
    VkImageLayout after;
    bool tested; // It is the pass's only depth or stencil, so draws say when it is written.
    ImageRange resolved_from;
};

struct RenderPass {
    std::vector<VkAttachmentDescription> attachments;
    std::set<uint32_t> used;
    std::map<uint32_t, uint32_t> depth_of_subpass;
    std::map<uint32_t, uint32_t> resolved_from;
};

using RenderPasses = std::map<VkRenderPass, RenderPass>;
using Framebuffers = std::map<VkFramebuffer, std::vector<VkImageView>>;

void play_load(Playing& playing, const Attachment& attachment, bool whole) {
    const ImageRange& part = attachment.part;
    take_over(playing, part);
    playing.has_colour = playing.has_colour || part.range.aspectMask == VK_IMAGE_ASPECT_COLOR_BIT;
    if (attachment.before == VK_IMAGE_LAYOUT_UNDEFINED) {
        discard(part, "was discarded by a pass whose initial layout is UNDEFINED");
    } else if (attachment.load == VK_ATTACHMENT_LOAD_OP_DONT_CARE && whole) {
        discard(part, "was discarded by LOAD_OP_DONT_CARE");
    }
    if (attachment.load == VK_ATTACHMENT_LOAD_OP_CLEAR) {
        whole ? write_all(part) : write_some(part);
    } else if (!attachment.tested) {
        write_some(part);
    }
    if (attachment.tested) {
        const VkImageAspectFlags aspects = playing.depth.range.aspectMask | part.range.aspectMask;
        playing.depth = part;
        playing.depth.range.aspectMask = aspects;
    }
}

void end_attachments(VkCommandBuffer commands, const std::vector<Attachment>& attachments,
                     VkExtent3D area) {
    add_step(commands, [=](Playing& playing) {
        playing.depth = {};
        playing.has_colour = false;
        for (const Attachment& attachment : attachments) {
            if (attachment.resolved_from.image != VK_NULL_HANDLE) {
                write_from(attachment.resolved_from, attachment.part,
                           covers(attachment.part, area));
            }
        }
    });
    for (const Attachment& attachment : attachments) {
        if (attachment.store == VK_ATTACHMENT_STORE_OP_DONT_CARE && covers(attachment.part, area) &&
            attachment.part.range.layerCount == 1) {
            add_step(commands, [part = attachment.part](Playing& /*playing*/) {
                discard(part, "was discarded by STORE_OP_DONT_CARE");
            });
            spoil(commands, attachment.part, attachment.after);
        }
    }
}

// The operations reach only the render area, and the layers that are drawn to. We take them to
// discard something only if that is surely all of the view.
void begin_attachments(VkCommandBuffer commands, std::vector<Attachment> attachments,
                       const VkRect2D& render_area) {
    const VkExtent3D area{render_area.extent.width, render_area.extent.height, 1};
    for (Attachment& attachment : attachments) {
        const bool whole = covers(attachment.part, area);
        if (attachment.load == VK_ATTACHMENT_LOAD_OP_DONT_CARE &&
            attachment.part.range.layerCount != 1) {
            attachment.load = VK_ATTACHMENT_LOAD_OP_LOAD;
        }
        const bool cleared = attachment.load == VK_ATTACHMENT_LOAD_OP_CLEAR && whole;
        if (!cleared && (attachment.before == VK_IMAGE_LAYOUT_UNDEFINED ||
                         (attachment.load == VK_ATTACHMENT_LOAD_OP_DONT_CARE && whole))) {
            spoil(commands, attachment.part, attachment.before);
        }
        add_step(commands, [=](Playing& playing) { play_load(playing, attachment, whole); });
    }
    recording_of(commands).at_end_of_pass = [=] { end_attachments(commands, attachments, area); };
}

// An attachment has the aspects of its format, whatever its view says. Some have to be counted.
ImageRange attached(VkImageView view, VkImageAspectFlags aspect) {
    ImageRange part = range_of(view);
    const Image* image = known(global<Images>(), part.image);
    part.range.aspectMask = image ? aspect & aspects_of(image->info.format) : 0;
    if (image && part.range.layerCount == VK_REMAINING_ARRAY_LAYERS) {
        part.range.layerCount = image->info.arrayLayers - part.range.baseArrayLayer;
    }
    return part;
}

// A pass that loads is not judged, and neither is depth that may only be read.
void follow_order(VkCommandBuffer commands, const std::vector<Attachment>& attachments,
                  VkExtent2D area) {
    std::vector<ImageRange> written;
    for (const Attachment& attachment : attachments) {
        const ImageRange& part = attachment.part;
        if (part.range.layerCount != 1 || !covers(part, {area.width, area.height, 1})) {
            continue;
        }
        const bool replaces = attachment.load == VK_ATTACHMENT_LOAD_OP_CLEAR ||
                              attachment.load == VK_ATTACHMENT_LOAD_OP_DONT_CARE;
        if (replaces) {
            add_step(commands,
                     [part](Playing& playing) { check_order(playing, part, "A pass overwrites"); });
        }
        if (attachment.store != VK_ATTACHMENT_STORE_OP_NONE &&
            (replaces || part.range.aspectMask == VK_IMAGE_ASPECT_COLOR_BIT)) {
            written.push_back(part);
        }
    }
    std::function<void()>& at_end = recording_of(commands).at_end_of_pass;
    at_end = [commands, written, end = at_end] {
        end();
        for (const ImageRange& part : written) {
            add_step(commands, [part](Playing& playing) { note_drawn(playing, part); });
        }
    };
}

void begin_rendering(VkCommandBuffer commands, const VkRenderingInfo* info) {
    // Nothing is loaded or stored between the parts of a suspended pass.
    const bool resumes = (info->flags & VK_RENDERING_RESUMING_BIT) != 0;
    const bool suspends = (info->flags & VK_RENDERING_SUSPENDING_BIT) != 0;
    std::vector<Attachment> attachments;
    const auto add = [&](const VkRenderingAttachmentInfo* given, VkImageAspectFlags aspect) {
        if (given == nullptr || given->imageView == VK_NULL_HANDLE) {
            return;
        }
        const ImageRange part = attached(given->imageView, aspect);
        attachments.push_back({part, resumes ? VK_ATTACHMENT_LOAD_OP_LOAD : given->loadOp,
                               suspends ? VK_ATTACHMENT_STORE_OP_STORE : given->storeOp,
                               given->imageLayout, given->imageLayout,
                               aspect != VK_IMAGE_ASPECT_COLOR_BIT});
        if (given->resolveMode != VK_RESOLVE_MODE_NONE && !suspends) {
            attachments.push_back({attached(given->resolveImageView, aspect),
                                   VK_ATTACHMENT_LOAD_OP_LOAD, VK_ATTACHMENT_STORE_OP_STORE,
                                   given->resolveImageLayout, given->resolveImageLayout, false,
                                   part});
        }
    };
    for (const auto& colour : std::span{info->pColorAttachments, info->colorAttachmentCount}) {
        add(&colour, VK_IMAGE_ASPECT_COLOR_BIT);
    }
    add(info->pDepthAttachment, VK_IMAGE_ASPECT_DEPTH_BIT);
    add(info->pStencilAttachment, VK_IMAGE_ASPECT_STENCIL_BIT);
    begin_attachments(commands, attachments, info->renderArea);
    if (!resumes && !suspends) {
        follow_order(commands, attachments, info->renderArea.extent);
    }
}

constexpr auto note_render_pass = [](auto, auto info, auto, const VkRenderPass* handle) {
    RenderPass& pass = global<RenderPasses>()[*handle] = {};
    for (const auto& given : std::span{info->pAttachments, info->attachmentCount}) {
        pass.attachments.push_back({given.flags, given.format, given.samples, given.loadOp,
                                    given.storeOp, given.stencilLoadOp, given.stencilStoreOp,
                                    given.initialLayout, given.finalLayout});
    }
    for (uint32_t number = 0; number < info->subpassCount; ++number) {
        const auto& subpass = info->pSubpasses[number];
        for (uint32_t index = 0; index < subpass.colorAttachmentCount; ++index) {
            const uint32_t colour = subpass.pColorAttachments[index].attachment;
            pass.used.insert(colour);
            if (subpass.pResolveAttachments && colour != VK_ATTACHMENT_UNUSED) {
                pass.used.insert(subpass.pResolveAttachments[index].attachment);
                pass.resolved_from[subpass.pResolveAttachments[index].attachment] = colour;
            }
        }
        const auto* depth = subpass.pDepthStencilAttachment;
        if (depth && depth->attachment != VK_ATTACHMENT_UNUSED) {
            pass.used.insert(pass.depth_of_subpass[number] = depth->attachment);
        }
    }
};

void note_framebuffer(VkDevice /*device*/, const VkFramebufferCreateInfo* info,
                      const VkAllocationCallbacks* /*allocator*/, const VkFramebuffer* handle) {
    const uint32_t count =
        (info->flags & VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT) != 0 ? 0 : info->attachmentCount;
    global<Framebuffers>()[*handle].assign(info->pAttachments, info->pAttachments + count);
}

constexpr auto begin_render_pass = [](VkCommandBuffer commands, const VkRenderPassBeginInfo* info,
                                      auto) {
    const RenderPass& pass = global<RenderPasses>()[info->renderPass];
    std::span<const VkImageView> views = global<Framebuffers>()[info->framebuffer];
    const auto* late = find_in_chain<VkRenderPassAttachmentBeginInfo>(
        info->pNext, VK_STRUCTURE_TYPE_RENDER_PASS_ATTACHMENT_BEGIN_INFO);
    views = late && views.empty() ? std::span{late->pAttachments, late->attachmentCount} : views;

    std::vector<Attachment> attachments;
    for (uint32_t index = 0; index < std::min(views.size(), pass.attachments.size()); ++index) {
        const VkAttachmentDescription& given = pass.attachments[index];
        const uint32_t* source = known(pass.resolved_from, index);
        const bool only_depth =
            !pass.depth_of_subpass.empty() &&
            std::all_of(pass.depth_of_subpass.begin(), pass.depth_of_subpass.end(),
                        [&](const auto& entry) { return entry.second == index; });
        const auto add = [&](VkFlags aspect, VkAttachmentLoadOp load, VkAttachmentStoreOp store) {
            const bool used = pass.used.contains(index); // If not, its operations are ignored.
            if (const ImageRange part = attached(views[index], aspect); part.range.aspectMask) {
                attachments.push_back({part, used ? load : VK_ATTACHMENT_LOAD_OP_LOAD,
                                       used ? store : VK_ATTACHMENT_STORE_OP_STORE,
                                       given.initialLayout, given.finalLayout, only_depth,
                                       source && *source < views.size()
                                           ? attached(views[*source], aspect)
                                           : ImageRange{}});
            }
        };
        add(VK_IMAGE_ASPECT_COLOR_BIT | VK_IMAGE_ASPECT_DEPTH_BIT, given.loadOp, given.storeOp);
        add(VK_IMAGE_ASPECT_STENCIL_BIT, given.stencilLoadOp, given.stencilStoreOp);
    }
    begin_attachments(commands, attachments, info->renderArea);
    add_step(commands, [](Playing& /*playing*/) { assume_ordered(); }); // By its dependencies.
};

constexpr auto end_pass = [](VkCommandBuffer commands, auto...) {
    if (const auto end = std::exchange(recording_of(commands).at_end_of_pass, nullptr)) {
        end();
    }
};

void note_clears(VkCommandBuffer commands, uint32_t count, const VkClearAttachment* clears,
                 uint32_t /*rectangle_count*/, const VkClearRect* /*rectangles*/) {
    for (const VkClearAttachment& clear : std::span{clears, count}) {
        add_step(commands, [aspects = clear.aspectMask](Playing& playing) {
            ImageRange part = playing.depth;
            part.range.aspectMask &= aspects;
            write_some(part);
        });
    }
}

} // namespace

bool has_depth(VkRenderPass pass, uint32_t subpass) {
    return global<RenderPasses>()[pass].depth_of_subpass.contains(subpass);
}

Hooks pass_watchers() {
    return {ON_SUCCESS(vkCreateRenderPass, note_render_pass),
            ON_SUCCESS(vkCreateRenderPass2, note_render_pass),
            ON_SUCCESS(vkCreateFramebuffer, note_framebuffer),
            BEFORE(vkDestroyRenderPass, forget<RenderPasses>),
            BEFORE(vkDestroyFramebuffer, forget<Framebuffers>),
            BEFORE(vkCmdBeginRenderPass, begin_render_pass),
            BEFORE(vkCmdBeginRenderPass2, begin_render_pass),
            BEFORE(vkCmdBeginRendering, begin_rendering),
            BEFORE(vkCmdClearAttachments, note_clears),
            AFTER(vkCmdEndRenderPass, end_pass),
            AFTER(vkCmdEndRenderPass2, end_pass),
            AFTER(vkCmdEndRendering, end_pass)};
}

} // namespace ff::sim

#pragma once

#include <vulkan/vulkan.h>

#include <functional>
#include <utility>

namespace ff {

// A Vulkan handle together with the call that destroys it: std::unique_ptr, for Vulkan.
template <typename Handle>
class Owned {
public:
    Owned() = default;

    // [owned]
    // For an object that stands alone, such as an instance.
    template <typename Destroy>
    Owned(Handle handle, Destroy destroy)
        : handle_{handle}, destroy_{[=] { destroy(handle, nullptr); }} {}

    // For an object that is destroyed through the parent that created it.
    template <typename Parent, typename Destroy>
    Owned(Parent parent, Handle handle, Destroy destroy)
        : handle_{handle}, destroy_{[=] { destroy(parent, handle, nullptr); }} {}

    ~Owned() {
        if (handle_ != VK_NULL_HANDLE) {
            destroy_();
        }
    }
    // [end]

    Owned(Owned&& other) noexcept { swap(other); }
    Owned& operator=(Owned&& other) noexcept {
        Owned{std::move(other)}.swap(*this);
        return *this;
    }
    Owned(const Owned&) = delete;
    Owned& operator=(const Owned&) = delete;

    Handle handle() const { return handle_; }

private:
    void swap(Owned& other) noexcept {
        std::swap(handle_, other.handle_);
        destroy_.swap(other.destroy_);
    }

    Handle handle_ = VK_NULL_HANDLE;
    std::function<void()> destroy_;
};

} // namespace ff

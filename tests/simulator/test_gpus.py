"""GPUs that differ: a program that assumes fails, and the same program passes when it asks."""

import re

from harness import case, need, project
from simulated import check, on, program

NO_FORMAT = "VUID-VkImageCreateInfo-imageCreateMaxMipLevels-02251"
ASSUMPTIONS = {
    "d24s8": ("no-d24", NO_FORMAT),
    "d32": ("no-d32", NO_FORMAT),
    "linear-tiling": ("no-d24", NO_FORMAT),
    "offset-16": ("least-limits", "VUID-VkWriteDescriptorSet-descriptorType-00327"),
    "wide-image": ("least-limits", "VUID-VkImageCreateInfo-extent-02252"),
    "roomy-pool": ("least-limits", "VK_ERROR_OUT_OF_POOL_MEMORY"),
    "anisotropy": ("no-features", "SIMULATOR-feature-not-present .* enables samplerAnisotropy"),
    "newer-feature": ("no-features", "member of VkPhysicalDeviceVulkan12Features"),
    "timestamps": ("no-features", "VUID-vkCmdWriteTimestamp-timestampValidBits-00829"),
    "coherent-writes": ("awkward-memory", "SIMULATOR-never-flushed"),
    "coherent-reads": ("awkward-memory", "the number did not come back"),
    "one-memory-type": ("awkward-memory", "VUID-vkBindImageMemory-memory-01047"),
    "large-heap": ("awkward-memory", "vkAllocateMemory returned VK_ERROR_OUT_OF_DEVICE_MEMORY"),
    "nanoseconds": ("other-clock", "clock disagrees"),
}
COMMONEST = ("d24s8", "offset-16", "anisotropy", "coherent-writes")
GPUS = sorted({machine for machine, _ in ASSUMPTIONS.values()})


@case(each={name: (name, *failure) for name, failure in ASSUMPTIONS.items()},
      labels=lambda name, *_: ["slow"] * (name not in COMMONEST))
def fails_for_assuming(t, assumption, machine, evidence):
    verdicts = check(t, program("assumer", assumption), *on(machine), status=1)
    assert verdicts[machine].startswith("FAIL")
    assert re.search(evidence, verdicts.prose)


@case(labels=["slow"])
def passes_for_asking(t):
    verdicts = check(t, program("assumer", "none"), *on(*GPUS), status=0)
    assert verdicts == dict.fromkeys(GPUS, "pass  30 frames")


@case()
def an_extension_that_is_hidden_cannot_be_enabled(t):
    command = [*program("assumer", "extension"), "--frames", 1, "--simulate"]
    t.run(*command, "ordinary")
    assert "VK_ERROR_EXTENSION_NOT_PRESENT" in t.run(*command, "no-features", status=1).stderr


def vulkaninfo(t, machine):
    need("vulkaninfo")
    return t.run(project.executable("ff-simulate"), machine, "--", "vulkaninfo").stdout


@case(labels=["x11"])
def least_limits_are_the_specifications(t):
    report = vulkaninfo(t, "least-limits")
    for name, value in {"maxImageDimension2D": 4096, "maxUniformBufferRange": 16384,
                        "maxPushConstantsSize": 128, "maxMemoryAllocationCount": 4096,
                        "maxComputeWorkGroupInvocations": 128, "nonCoherentAtomSize": 256,
                        "minStorageBufferOffsetAlignment": 256, "maxBufferSize": 2 ** 30,
                        "bufferImageGranularity": 131072}.items():
        assert {int(seen, 0) for seen in re.findall(rf"\b{name} += (\w+)", report)} == {value}


@case(labels=["x11"])
def hybrid_changes_nothing_but_the_first_gpu(t):
    def gpus(machine):
        parts = re.split(r"^GPU\d+:$", vulkaninfo(t, machine), flags=re.MULTILINE)[1:]
        return [(re.findall(r"device(?:Name|Type) += (.*)", part),
                 set(re.findall(r"(VK_\w+) +: extension revision", part))) for part in parts]

    (_, extensions), *real = gpus("hybrid")
    assert real == gpus("ordinary")
    assert len(extensions) > 0.9 * len(real[0][1])


@case()
def the_name_that_worked_still_works(t):
    name = re.search(r"GPU 0 +(.*?), Vulkan", t.run(project.chapter(1), "--frames", 1).stdout)[1]
    for machine in ("ordinary", "hybrid"):
        report = t.run(project.chapter(1), "--frames", 1, "--simulate", machine).stdout
        assert re.search(rf"GPU \d +{re.escape(name)}, Vulkan", report)

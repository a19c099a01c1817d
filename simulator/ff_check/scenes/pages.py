"""The part of the book that teaches each goal. Its number is the goal's chapter."""

SYNCHRONIZATION2 = "09_camera/synchronization2.md"
DESCRIPTORS = "09_camera/uniforms.md#descriptors"
CAMERA = "09_camera/cube.md#the-view-matrix"

INSTANCING = "10_depth/instancing.md"
DEPTH = "10_depth/README.md#drawing-with-depth"
DEPTH_FORMATS = "10_depth/README.md#choosing-a-format"

TEXTURES = "11_textures/README.md"
SAMPLERS = "11_textures/sampling.md#the-sampler"

MIPMAPS = "12_mipmaps/README.md"
FEATURES = "12_mipmaps/anisotropy.md#optional-features"

MESHES = "13_models/meshes.md#a-draw-at-a-time"
NODES = "13_models/nodes.md#nodes"
ACCESSORS = "13_models/README.md#accessors"
MATERIALS = "13_models/textures.md"
LIGHT = "13_models/light.md#normals"
ALPHA = "13_models/transparency.md"
MEMORY = "13_models/memory.md#one-allocation-many-images"

MULTISAMPLING = "14_multisampling/README.md"

SHADOWS = "15_shadows/lookup.md#asking-the-map"
ACNE = "15_shadows/lookup.md#acne-and-bias"
FILTERING = "15_shadows/lookup.md#soft-edges"

COMPUTE = "16_compute/moving.md#dispatching"
TIMESTAMPS = "16_compute/timing.md"

FLOAT_TARGET = "17_hdr/README.md#a-floating-point-target"
EMISSION = "17_hdr/README.md#a-lamp"
TONE_CURVE = "17_hdr/tone.md#a-tone-curve"
EXPOSURE = "17_hdr/tone.md#exposure"
BLOOM = "17_hdr/bloom.md"
NOT_A_NUMBER = "17_hdr/bloom.md#one-bad-pixel"

HIGHLIGHTS = "18_materials/README.md#facets"
MATERIAL_MAPS = "18_materials/textures.md"
NORMAL_MAPS = "18_materials/normal-maps.md#tangent-space"
NO_TANGENTS = "18_materials/normal-maps.md#without-tangents"
SKY_LIGHT = "18_materials/sky.md"
PANORAMA = "18_materials/panorama.md"

CHANGING = "19_streaming/README.md#changing-it"
ALLOCATOR = "19_streaming/vma.md"
TIMELINE = "19_streaming/timeline.md#counting-frames"
DESTROYING_LATER = "19_streaming/timeline.md#destroying-later"
BAD_FILES = "19_streaming/stopping.md#failing-without-ending"
THREAD = "19_streaming/thread.md#the-thread"
TRANSFER = "19_streaming/transfer.md#a-second-queue"
OWNERSHIP = "19_streaming/transfer.md#ownership"

COPIES = "20_gpu_driven/README.md#a-field-of-copies"
ADDRESSES = "20_gpu_driven/addresses.md#asking-for-an-address"
INDIRECT = "20_gpu_driven/indirect.md#arguments-in-a-buffer"
COUNTING = "20_gpu_driven/indirect.md#many-writers-one-list"
CULLING = "20_gpu_driven/culling.md#six-planes-from-one-matrix"
SUN_CULLING = "20_gpu_driven/culling.md#the-suns-own-list"
BINDLESS = "20_gpu_driven/bindless.md#one-array"

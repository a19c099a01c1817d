"""`ff-check --chapter N` from chapter 9, and the task after chapter 12, on the reader's project:
as the book leaves it, as a reader may fairly vary it, and with the usual slips."""

import sys

from harness import case, project
from simulated import check, todo

sys.path.insert(0, str(project.SOURCE / "tests/by_hand"))
import reader  # noqa: E402

SLOW = ["x11", "slow"]

# For each chapter, the first thing that the project of the chapter before lacks.
NEW = {9: "Uses synchronization2", 10: "Draws many instances", 11: "Shows a texture",
       12: "Fades a fine checker", 13: "Draws a model", 14: "Smooths its edges",
       15: "Casts shadows", 16: "Dispatches a compute shader", 17: "Draws to a floating-point",
       18: "Shows a panorama"}

# A change is a file, a piece of its text, and what takes that piece's place.
Y_FLIPPED = ("camera.cpp", "[1][1] = -lens", "[1][1] = lens")
NO_DEPTH_TEST = ("pipeline.cpp", "depthTestEnable = VK_TRUE", "depthTestEnable = VK_FALSE")
ROUNDED_DOWN = ("fireflies.cpp", "firefly_count + 63", "firefly_count")
SLIPS = {
    "y_flipped": (9, "y is flipped", Y_FLIPPED),
    "inside_out": (9, "cube is inside out",
                   ("pipeline.cpp", "VK_FRONT_FACE_COUNTER_CLOCKWISE", "VK_FRONT_FACE_CLOCKWISE")),
    "wrong_order": (9, "wrong order", ("shader.vert", "scene.projection * scene.view",
                                       "scene.view * scene.projection")),
    "transposed": (9, "transposed", ("shader.vert", "scene.view", "transpose(scene.view)")),
    "aspect_ignored": (9, "aspect ratio is ignored",
                       ("camera.cpp", "lens / aspect", "lens + 0 * aspect")),
    "no_depth_test": (10, "last is in front: there is no depth test", NO_DEPTH_TEST),
    "depth_reversed": (10, "comparison reversed",
                       ("pipeline.cpp", "VK_COMPARE_OP_LESS", "VK_COMPARE_OP_GREATER")),
    "one_depth_format": (10, "machine no-d32", ("pass.cpp", "BIT) != 0", "BIT) != 0 || true")),
    "unorm": (11, "read as UNORM", ("textures.cpp", "R8G8B8A8_SRGB", "R8G8B8A8_UNORM")),
    "upside_down": (11, "texture is upside down",
                    ("shader.frag", "picture, uv", "picture, vec2(uv.x, 1.0 - uv.y)")),
    "red_for_blue": (11, "Red and blue are swapped", ("shader.frag", ".rgb", ".bgr")),
    "clamped": (11, "sampler clamps",
                ("shader.frag", "picture, uv", "picture, clamp(uv, 0.01, 0.99)")),
    "max_lod_0": (12, "maxLod 0", ("textures.cpp", "VK_LOD_CLAMP_NONE", "0")),
    "too_few_levels": (12, "down to 1x1", ("textures.cpp", "VK_LOD_CLAMP_NONE", "4")),
    "blind_feature": (12, "Enable samplerAnisotropy only if",
                      ("gpu.cpp", "= offered.samplerAnisotropy", "= VK_TRUE")),
    "parent_dropped": (13, "parent's transform is dropped",
                       ("gltf.cpp", "child, transform)", "child, parent)")),
    "quaternion_order": (13, "quaternion's order",
                         ("gltf.cpp", "q[3], q[0], q[1], q[2]", "q[0], q[1], q[2], q[3]")),
    "stride_ignored": (13, "byteStride", ("gltf.cpp", "element * stride", "element * size")),
    "unchecked_index": (13, "a node's mesh does not exist. Check that",
                        ("gltf.cpp", "< list.size()", "!= list.size()")),
    "no_normal_matrix": (13, "transpose of the inverse",
                         ("shader.vert", "transpose(inverse(mat3(draw.transform)))",
                          "mat3(draw.transform)")),
    "nearest_first": (13, "blend order", ("scene.cpp", "a.centre) >", "a.centre) <")),
    "own_allocations": (13, "Bind many images to one block",
                        ("textures.cpp", "shares_memory = true", "shares_memory = false")),
    "map_flipped": (15, "shadow map flipped",
                    ("shader.frag", "0.5 * clip.xy", "vec2(0.5, -0.5) * clip.xy")),
    "acne": (15, "which is acne", ("scene.cpp", "slope_bias = 3", "slope_bias = 0")),
    "peter_panning": (15, "peter-panning", ("shader.frag", "clip.z)", "clip.z - 0.03)")),
    "unfiltered": (15, "not filtered", ("shader.frag", "middle / size", "here / size")),
    "not_written_back": (16, "particles stand still",
                         ("fireflies.comp", "swarm[index].", "fly.")),
    "rounded_down": (16, "rounding up", ROUNDED_DOWN),
    "clipped": (17, "flat white already", ("tone.glsl", "steeper / (steeper + 0.413)", "steeper")),
    "encoded_twice": (17, "encoded twice", ("tone.glsl", "steeper / (steeper + 0.413)",
                                            "pow(steeper / (steeper + 0.413), vec3(0.4545))")),
    "no_glow": (17, "no glow", ("tone.glsl", "0.08", "0.0")),
    "not_a_number": (17, "bloom spreads it",
                     ("shader.frag", "length(given) > 0.0 ? given : flat_normal", "given"),
                     ("shader.frag", "min(albedo.rgb * light + draw.emission, 1000.0)",
                      "albedo.rgb * light + draw.emission")),
    "stops_as_a_factor": (17, "to the power of the stops",
                          ("screen.cpp", "std::exp2(", "std::max(1.0F, ")),
    "metal_for_rough": (18, "metal and roughness are swapped", ("shader.frag", ").bg", ").gb")),
    "data_as_srgb": (18, "data is read as sRGB",
                     ("shader.frag", "texture(metal_rough_map, uv).bg",
                      "pow(texture(metal_rough_map, uv).bg, vec2(2.2))")),
    "green_flipped": (18, "green is flipped",
                      ("normals.glsl", "vec3(scale, scale,", "vec3(scale, -scale,")),
    "light_from_nothing": (18, "brighter than the white sky",
                           ("environment.glsl", "mix(surface.albedo * all_around, mirrored, ",
                            "surface.albedo * all_around + mirrored * (")),
}

SMALL_WINDOW = ("gpu.cpp", "800, 600", "400, 500")
OTHER_SUN = ("uniforms.cpp", "glm::vec3(2, 6, 3)", "glm::vec3(-3, 5, 1)")
OTHER_LIGHT = ("uniforms.cpp", ".sunlight = {1, 1, 1}", ".sunlight = {0.6F, 0.45F, 0.3F}")
OTHER_SKY = ("pass.cpp", "0.014F, 0.076F, 0.342F", "0.8F, 0.8F, 0.7F")
OTHER_CURVE = ("tone.glsl", "steeper / (steeper + 0.413)", "light / (light + 1.0)")

GALLERY = [
    ("scene.cpp", "    add_cube();", "    add_face({0, 0, 0}, {0.5F, 0, 0}, {0, 0.5F, 0});"),
    ("scene.cpp", "add_face({0, -0.5F, 0}", "// "),
    ("scene.cpp", "(indices.size()), 1,", "(indices.size()), 3,"),
    ("shader.vert", "vec4(position,", "vec4(position + (gl_InstanceIndex - 1) * vec3(0.5, 0, 1),"),
    ("shader.frag", " * light", ""),
    ("pass.cpp", "0.014F, 0.076F, 0.342F", "0, 0, 0"),
]
TWO_SIDED = ("pipeline.cpp", "VK_CULL_MODE_BACK_BIT", "VK_CULL_MODE_NONE")


def mark(t, chapter, changes, *options, status):
    files = reader.changed(chapter, changes)
    return check(t, [reader.build(t, files)], *options, "--seconds", 60, status=status)


@case(each=list(NEW), labels=SLOW)
def passes_the_project_of_chapter(t, chapter):
    report = mark(t, chapter, [], "--chapter", chapter, status=0).report
    assert f"ok    {NEW[chapter]}" in report and report.endswith(f"Chapter {chapter} is done.\n")


@case(each=list(NEW), labels=SLOW)
def fails_the_project_before_chapter(t, chapter):
    missed = todo(mark(t, chapter - 1, [], "--chapter", chapter, status=1))
    assert missed.startswith(NEW[chapter])
    assert ("Does it know them all?" in missed) == (chapter in (11, 13, 18))
    assert f"{chapter:02}_" in missed


@case(each=SLIPS, labels=SLOW)
def names_the_slip(t, chapter, words, *changes):
    assert words in todo(mark(t, chapter, changes, "--chapter", chapter, status=1))


@case(labels=SLOW)
def names_the_slip_when_particles_move_far_between_frames(t):
    leaps = ("fireflies.comp", "seconds * fly.velocity", "0.3 * fly.velocity")
    assert "rounding up" in todo(mark(t, 16, [ROUNDED_DOWN, leaps], "--chapter", 16, status=1))


@case(each=[9, 12, 15], labels=SLOW)
def allows_another_window_sun_and_sky_in_chapter(t, chapter):
    mark(t, chapter, [SMALL_WINDOW, OTHER_SUN, OTHER_LIGHT, OTHER_SKY], "--chapter", chapter,
         status=0)


@case(labels=SLOW)
def allows_another_tone_curve(t):
    mark(t, 18, [SMALL_WINDOW, OTHER_CURVE], "--chapter", 18, status=0)


@case(labels=SLOW)
def passes_a_gallery(t):
    report = mark(t, 12, [*GALLERY, TWO_SIDED], "--task", "gallery", status=0).report
    assert report.endswith("The task gallery is done.\n")


@case(each={"chapter_12": ([], "Shows three panels"),
            "culled": (GALLERY, "Shows them from behind")}, labels=SLOW)
def fails_as_a_gallery(t, changes, missing):
    assert todo(mark(t, 12, changes, "--task", "gallery", status=1)).startswith(missing)

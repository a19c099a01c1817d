"""What the releases promised, which every later one keeps."""

import shutil

from harness import case, project, read_png
from installs import BUILDING, build, install, program

HEADERS = """check count error extent options owned program screenshot window instance instance_plan
    surface device gpu gpu_choice surface_support swapchain swapchain_plan clear_color frame
    frame_loop frame_report frame_slots render_pass pipeline triangle buffer hexagon mesh rendering
    rendering_needs upload camera camera_options context cube descriptors frame_uniforms geometry
    orbit scene_uniforms barrier boxes depth depth_options depth_pass image knot image_file pixels
    plaza sampler texture texture_options anisotropy horizon mipmaps gpu_scene model_options
    model_pipelines scene scene_images scene_textures gltf multisample_pass sample_options
    map_viewer shadow_map shadow_options shadows compute_pipeline galaxy gpu_clock gpu_timer
    particle_drawing particle_options particle_step""".split()
MACHINES = """ordinary split-queues hybrid moltenvk vulkan-1.0 separate-memory no-swapchain
    no-present undefined-extent phone fifo-only unorm-only fixed-images many-images incomplete
    starts-minimised minimised hidden out-of-date suboptimal always-suboptimal new-monitor
    resize-race restless surface-lost device-lost out-of-memory awkward-memory least-limits
    no-features no-d24 no-d32 other-clock""".split()
HAS_A_SHAPE = {"renderpass_present": False, "triangle": True, "vertex_buffers": True,
               "dynamic_rendering": True}


@case(labels=["slow", "x11"], timeout=BUILDING)
def programs_build_and_run(t):
    project.executable(project.chapter(8))
    source = shutil.copytree(project.SOURCE / "tests/released", t.tmp / "an old project")
    folder = build(t, source, f"-DCMAKE_PREFIX_PATH={install(t)}",
                   "-DCMAKE_DISABLE_FIND_PACKAGE_TinyGLTF=ON")  # Release 0.1 did not need it.

    def run(name, *options):
        return t.run(program(folder, name), "--frames", 2, "--validation", "on", *options).stdout

    assert "released: 3380C0" in run("common", "--clear-color", "3380c0", "--gpu", 0, "--vsync")
    for name in ("instance", "surface", "devices_queues"):
        assert "released: 1" in run(name)
    assert "released: 7" in run("swapchain", "--simulate", "many-images")
    for name, has_a_shape in HAS_A_SHAPE.items():
        assert "released: 2" in run(name, "--size", "64x64", "--clear-color", "00FF00",
                                    "--screenshot", f"{name}.png")
        picture = read_png(t.tmp / f"{name}.png")
        assert picture.pixel(0, 0) == (0, 255, 0)
        assert (picture.pixel(32, 32) != (0, 255, 0)) == has_a_shape


# Each program of release 0.2, in order, with its options and the number that it prints.
LATER_PROGRAMS = {
    "camera": (["--eye", "2,2,3"], -5), "depth": (["--show", "depth"], 1),
    "textures": (["--texture", "camera.png"], 16), "mipmaps": ([], 7), "models": ([], 1),
    "multisampling": (["--samples", 2], 2), "shadows": (["--show", "acne"], 1),
    "compute": (["--particles", 900], 900)}


@case(labels=["slow", "x11"], timeout=BUILDING)
def later_programs_build_and_run(t):
    project.executable(project.chapter(16))
    source = shutil.copytree(project.SOURCE / "tests/released/0.2", t.tmp / "an old project")
    folder = build(t, source, f"-DCMAKE_PREFIX_PATH={install(t)}")
    for name, (options, number) in LATER_PROGRAMS.items():
        result = t.run(program(folder, name), "--frames", 2, "--validation", "on", "--size",
                       "64x64", "--clear-color", "00FF00", "--screenshot", f"{name}.png", *options)
        assert f"released: {number}\n" in result.stdout
        picture = read_png(t.tmp / f"{name}.png")
        assert picture.pixel(0, 0) == (0, 255, 0) and len(picture.colours()) > 1
    assert read_png(t.tmp / "models.png").pixel(32, 32) == (255, 0, 0)


@case(display=False)
def headers_and_machines_keep_their_names(t):
    for chapter in project.chapters():
        project.executable(chapter)  # Skips if CMake left it out.
    prefix = install(t)
    assert {path.stem for path in prefix.glob("include/first-frame/*.hpp")} >= set(HEADERS)
    listed = t.run(program(prefix / "bin", "ff-simulate"), "list").stdout
    assert {line.split()[0] for line in listed.splitlines() if line} >= set(MACHINES)

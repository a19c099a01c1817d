"""The reader's finished renderer, on the machines and with the files that readers have."""

import re
import sys

import reader
from harness import case, project, read_png
from harness.desktop import open_window

sys.path.insert(0, str(project.SOURCE / "tests/chapters/13_models"))
from small_models import Model, textured_square  # noqa: E402

SLOW = ["x11", "slow"]
FINISHED = reader.labels(reader.LAST_CHAPTER)
OWNED = ["resize-race", "starts-minimised", "minimised", "undefined-extent", "moltenvk",
         "least-limits", "no-d24", "no-d32", "separate-memory", "awkward-memory", "lagging",
         "dirty-memory", "transfer-family"]
VIEW = ["--eye", "-9,8,6", "--target", "0,1.5,0"]
# With --model there are no fireflies.
DUSK = ["--model", project.SOURCE / "chapters/17_hdr/dusk.glb", "--eye", "4,2,10", "--target",
        "0,1.5,0"]
SHARED = {17: "bloom.comp fullscreen.vert scene.glsl sky.frag sky.glsl tone.glsl",
          18: "blur_sky.comp brdf.glsl environment.glsl normals.glsl panorama.glsl "
              "reflectance.comp scene.glsl sky.frag"}


def renderer(t, chapter=reader.LAST_CHAPTER):
    return reader.build(t, reader.at_end_of(chapter))


def close_cleanly(window):
    window.close()
    output = window.process.wait().output
    assert "All cleaned up" in output and not reader.COMPLAINT.search(output)


def check_on(t, machines, files):
    """A small window and few copies make the same calls, far sooner."""
    small = [line.replace("800, 600", "200, 150") for line in files["gpu.cpp"]]
    few = ["--copies", 30] * any("--copies" in line for line in files["options.cpp"])
    options = [word for machine in machines for word in ("--machine", machine)]
    verdicts = reader.check(t, "--frames", 12, *options, "--",
                            reader.build(t, {**files, "gpu.cpp": small}), *few, timeout=880).stdout
    for machine in machines:
        assert re.search(rf"^{machine} +pass +\d+ frames", verdicts, re.MULTILINE)
    assert "Remark" not in verdicts


@case(labels=FINISHED, timeout=900)
def runs_on_what_readers_own(t):
    check_on(t, OWNED, reader.at_end_of(reader.LAST_CHAPTER))


@case(labels=FINISHED, timeout=900)
def needs_no_optional_feature_before_descriptor_indexing(t):
    check_on(t, ["no-features"], reader.last_run_without_indexing()[0].files)


@case(labels=FINISHED)
def survives_a_real_window(t):
    window = open_window(t, renderer(t), *VIEW, env=reader.VALIDATION)
    for size in ((300, 500), (1, 1), (501, 301)):
        window.resize(size)
        window.wait_for_pixels(
            lambda image: (image.width, image.height) == size and any(image.rgb[-3:]), size)
    window.iconify()
    close_cleanly(window)


@case(labels=FINISHED)
def can_be_closed_before_it_has_any_area(t):
    close_cleanly(open_window(t, *reader.on("starts-minimised", renderer(t)),
                              env={"FF_SIMULATE_MILLISECONDS": 1_000_000}))


@case(each={"17": 17, "18": 18}, display=False)
def shares_its_shaders_with_the_chapters_program(t, chapter):
    files = reader.at_end_of(chapter)
    for number, names in SHARED.items():
        for name in names.split() if number <= chapter else []:
            if number == chapter or name not in SHARED[chapter].split():
                ours = project.SOURCE / "chapters" / project.chapter(number) / name
                assert ours.read_text(encoding="utf-8").splitlines() == files[name], name


@case(each={"before": "last_frame, stepping", "after": "stepping, fetching"}, labels=SLOW)
def the_check_misses_neither_barrier_of_the_step(t, uses):
    """The snow globe relies on that."""
    files = reader.changed(16, [("fireflies.cpp", f"memory_barrier(commands, {uses});",
                                 "(void)last_frame;")])
    report = reader.check(t, "--frames", 12, "--machine", "ordinary", "--", reader.build(t, files),
                          status=1).stdout
    assert "SYNC-HAZARD" in report


@case(each={"13": 13, "15": 15, "17": 17, "18": 18}, labels=reader.labels)
def draws_what_the_chapters_program_draws(t, chapter):
    view, background = (VIEW, ["--clear-color", "1F4E9E"]) if chapter < 17 else (DUSK, [])
    t.run(project.chapter(chapter), *view, *background, "--frames", 1, "--screenshot", "ours.png")
    ours = read_png(t.tmp / "ours.png").rgb

    def alike(image):
        return (len(image.rgb) == len(ours)
                and sum(abs(a - b) > 8 for a, b in zip(image.rgb, ours)) < 0.004 * len(ours))

    window = open_window(t, renderer(t, chapter), *view)
    window.wait_for_pixels(alike, "the same picture")
    close_cleanly(window)


def spoilt_models():
    scene = {"scenes": [{"nodes": [1]}]}
    changes = {
        "an accessor overruns": ("accessors", {"count": 2 ** 31 - 1}),
        "accessor overruns its": ("accessors", {"byteOffset": 2 ** 40}),
        "a buffer view overruns": ("bufferViews", {"byteOffset": 2 ** 30}),
        "an index leads nowhere": ("textures", {"source": 7}),
        "do not form a tree": ("nodes", {"children": [1]}),
        "skins": ("nodes", {"skin": 0}),
        "no size": ("nodes", {"scale": [0, 0, 0]}),
        "neither a PNG nor a JPEG": ("bufferViews", {"byteLength": 20}),
    }
    for reason, (kind, properties) in changes.items():
        model = textured_square()
        model.json[kind][0].update(properties)
        model.json.update(scene)
        yield reason, model.glb()
    model = Model()
    model.cell("far", (0, 0, 0), mesh=model.square(indices=model.accessor([[0], [1], [4]], 5123)))
    model.json.update(scene)
    yield "a vertex is missing", model.glb()
    yield "could not be read as glTF", model.glb()[:-9]
    model.json["extensionsRequired"] = ["EXT_unheard_of"]
    yield "it needs EXT_unheard_of", model.glb()
    model.json["extensionsRequired"] = ["KHR_draco_mesh_compression"]
    for accessor in model.json["accessors"]:
        del accessor["bufferView"]  # As in a compressed file. tinygltf gives up at this.
    yield "it needs KHR_draco_mesh_compression", model.glb()


@case(labels=SLOW)
def stops_with_a_reason_at_a_bad_file_or_option(t):
    program = renderer(t, 13)
    for reason, contents in spoilt_models():
        (t.tmp / "model.glb").write_bytes(contents)
        assert reason in t.run(program, "--model", "model.glb", status=1).stderr, reason
    for arguments, reason in {("--model", "none.glb"): "none.glb", ("--eye",): "needs a value",
                              ("--eye", "1,2"): "three numbers", ("--iris", "1"): "no option",
                              ("--eye", "1,2,3", "--target", "1,2,3"): "at the target"}.items():
        assert reason in t.run(program, *arguments, status=1).stderr

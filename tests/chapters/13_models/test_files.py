"""Models as they arrive: in pieces, oddly named, or damaged."""

import os
import struct
import zlib

from harness import case
from small_models import CHAPTER, QUARTERS, UVS, WHITE, Model, data_uri, refused, textured_square


def changed(path, value):
    """The textured square, with the value at a path such as "nodes/0/mesh" replaced."""
    model = textured_square()
    *parents, last = [int(key) if key.isdigit() else key for key in path.split("/")]
    place = model.json
    for key in parents:
        place = place[key]
    place[last] = value
    return model


@case()
def separate_files_with_awkward_names(t):
    folder = t.tmp / "Модель {0} 100%"
    (folder / "maps").mkdir(parents=True)
    model = textured_square()
    model.json["images"] = [{"uri": "maps\\c++%20%E2%9D%A4 é.png"}]
    (folder / "maps" / "c++ ❤ é.png").write_bytes(QUARTERS)
    (folder / "the data.bin").write_bytes(model.data + b"more than the buffer needs")
    text = model.text("the+data.bin").replace('"count": 4', '"count": 4.0')
    (folder / "Ünï.GLTF").write_bytes(b"\xEF\xBB\xBF" + text.encode())
    assert "warning" not in model.check(t, path=folder / "Ünï.GLTF").stderr


@case()
def embedded_data_and_notes_on_what_is_not_drawn(t):
    model = textured_square()
    model.json.update(images=[{"uri": data_uri("image/png", QUARTERS)}],
                      animations=[{"channels": [], "samplers": []}],
                      extensionsUsed=["EXT_one", "KHR_texture_transform", "EXT_two"],
                      extensionsRequired=["KHR_texture_transform"])
    model.json["meshes"][0]["primitives"][0]["targets"] = [{}]
    (t.tmp / "model.txt").write_text(model.text())
    said = model.check(t, path="model.txt").stderr
    notes = [line for line in said.splitlines() if line.startswith("note: model.txt: ")]
    assert len(notes) == 3
    for note, words in zip(notes, ("animations", "ignored: EXT_one, EXT_two", "morph")):
        assert words in note


@case()
def an_image_that_cannot_be_read_has_a_stand_in(t):
    (t.tmp / "model").mkdir()
    (t.tmp / "elsewhere.png").write_bytes(QUARTERS)  # In the current folder, not the model's.
    (t.tmp / "model/short.png").write_bytes(QUARTERS[:60])
    (t.tmp / "model/empty.png").write_bytes(b"")
    (t.tmp / "model/webp.png").write_bytes(b"RIFF\0\0\0\0WEBPVP8 ")
    names = ["elsewhere.png", "short.png", "empty.png", "webp.png",
             (t.tmp / "elsewhere.png").as_uri()]
    model = Model()
    for name in names:
        texture = model.add("textures", source=model.add("images", uri=name))
        material = model.material(texture={"index": texture})
        model.cell(name, WHITE,
                   mesh=model.square({"TEXCOORD_0": model.accessor(UVS)}, material=material))
    (t.tmp / "model/model.gltf").write_text(model.text())
    said = model.check(t, path="model/model.gltf").stderr
    warnings = [line for line in said.splitlines() if line.startswith("warning: model.gltf: ")]
    assert len(warnings) == 5 and "Convert it to PNG" in said
    for warning, words in zip(warnings, (*names[:3], "a WebP image", "only local files")):
        assert words in warning and "stands in" in warning


@case()
def a_model_with_no_triangles_says_so(t):
    (t.tmp / "empty.gltf").write_text('{"asset": {"version": "2.0"}}')
    result = t.run(CHAPTER, "--model", "empty.gltf", "--frames", 1, "--size", "64x64")
    assert "nothing to draw" in result.stderr


@case(display=False)
def ranges_references_and_types_are_checked(t):
    primitive = "meshes/0/primitives/0/"
    surface = "materials/0/pbrMetallicRoughness/"
    for path, value, words in (
            ("accessors/1/count", 5, "accessors[1] runs past the end of bufferViews[2]"),
            ("accessors/1/byteOffset", 4, "accessors[1] runs past"),
            ("bufferViews/0/byteLength", 9999, "bufferViews[0] runs past the end of buffers[0]"),
            ("bufferViews/0/byteOffset", 9999, "bufferViews[0] starts past the end of buffers[0]"),
            ("bufferViews/2/byteStride", 4, "only 4 bytes apart"),
            ("accessors/0/count", 3, "3 texture coordinates for 4 vertices"),
            ("accessors/2/count", 5, "whole triangles"),
            ("accessors/2/componentType", 5122, "not unsigned"),
            ("accessors/1/componentType", 5124, "no component type 5124"),
            ("accessors/1/type", "VEC2", "wrong for positions"),
            ("accessors/1/byteOffset", -4, "accessors[1].byteOffset should be a whole number"),
            ("accessors/1/bufferView", 2 ** 32 + 2, "should be a whole number"),
            ("accessors/1/bufferView", 9, "refers to bufferViews[9]"),
            ("bufferViews/1/buffer", 1, "refers to buffers[1]"),
            (primitive + "attributes/NORMAL", 3, "attributes.NORMAL refers to accessors[3]"),
            (primitive + "indices", 3, "refers to accessors[3]"),
            (primitive + "material", 1, "refers to materials[1]"),
            (primitive + "mode", 7, "no primitive mode 7"),
            (surface + "baseColorTexture/index", 1, "refers to textures[1]"),
            (surface + "baseColorFactor", [1, 1, 1], "should be 4 numbers"),
            ("materials/0/extensions", {"KHR_materials_pbrSpecularGlossiness": {
                "diffuseTexture": {"index": 1}}}, "refers to textures[1]"),
            ("materials/0/alphaMode", "blend", "no alpha mode blend"),
            ("textures/0/source", 1, "refers to images[1]"),
            ("textures/0/sampler", 0, "refers to samplers[0]"),
            ("materials/0/emissiveFactor", [1], "should be 3 numbers"),
            ("nodes/0/mesh", 1, "nodes[0].mesh refers to meshes[1], which does not exist"),
            ("nodes/0/mesh", "0", "nodes[0].mesh should be a number"),
            ("nodes/0/children", [2], "refers to nodes[2]"),
            ("nodes/0/children", [1], "cycle"),
            ("nodes/1/children", [1], "cycle"),
            ("nodes/1/children", [0, 0], "a child twice"),
            ("nodes/0/scale", [1e30] * 3, "1e15 units"),
            ("scene", 0, "refers to scenes[0]"),
            ("scenes", [{"nodes": [0, 1]}], "in the scene twice"),
            ("asset/version", "3.0", "glTF 3.0"),
            ("extensionsRequired", ["EXT_made_up"], "requires EXT_made_up")):
        refused(t, changed(path, value).text(), words)


@case(display=False)
def data_is_checked(t):
    model = Model()
    model.square(indices=model.accessor([[0], [1], [4]], 5125))
    refused(t, model.glb(), "an index, 4, past its mesh's 4 vertices")
    model = Model()
    model.square({"POSITION": model.accessor([(0, 0, 0)] * 3 + [(0, float("nan"), 0)])})
    refused(t, model.glb(), "not a number")
    model = Model()
    model.square({"POSITION": model.accessor([(0, 0, 0)] * 4, sparse={
        "count": 1, "indices": {"bufferView": model.view(b"\4"), "componentType": 5121},
        "values": {"bufferView": model.view(bytes(12))}})})
    refused(t, model.glb(), "a sparse index, 4, past its 4 elements")


@case(display=False)
def missing_short_and_other_files(t):
    model = textured_square()
    refused(t, None, "No such file", name="absent {}.glb")
    (t.tmp / "folder").mkdir()
    refused(t, None, "a folder", name="folder")
    refused(t, b"", "empty")
    refused(t, QUARTERS, "not glTF")
    refused(t, model.text().encode("utf-16"), "UTF-16")
    refused(t, model.text().replace(", ", " ", 1), "not valid JSON")
    for whole in (model.glb(), model.text()):
        for length in (10, 100, len(whole) - 1):
            refused(t, whole[:length], "cut short")
    refused(t, model.text(data_uri("application/octet-stream", model.data[:-9])), "cut short")
    refused(t, model.text("data.bin"), "data.bin: No such file")
    (t.tmp / "data.bin").write_bytes(model.data[:-1])
    refused(t, model.text("data.bin"), "data.bin: it is cut short")
    (t.tmp / "data.bin").write_bytes(model.data)
    refused(t, model.text((t.tmp / "data.bin").as_uri()), "only local files")
    assert "--model" in t.run(CHAPTER, "--model", "", status=2).stderr


@case(display=False)
def a_file_of_another_kind_is_named(t):
    page = "<!DOCTYPE html><html>" + "Sign in. " * 99
    pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 999\n"
    refused(t, b"PK\3\4" + bytes(40), "a ZIP archive", "Unzip")
    refused(t, "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n", "an OBJ model", "Convert it")
    refused(t, b"Kaydara FBX Binary  \0", "an FBX model", "Convert it")
    model = textured_square()
    assert len(pointer) < len(model.data) < len(page)
    for text, words in ((page, ("a web page", "Download it")), (pointer, ("LFS", "git lfs pull"))):
        refused(t, text, *words)
        (t.tmp / "data.bin").write_text(text)
        refused(t, model.text("data.bin"), "its buffer data.bin", *words)


@case(display=False)
def what_is_still_refused_gets_advice_that_fits(t):
    for extension, advice in (("EXT_meshopt_compression", "without meshopt"),
                              ("KHR_texture_basisu", "are KTX2. Export it again with PNG"),
                              ("EXT_texture_webp", "are WebP. Export it again with PNG")):
        refused(t, changed("extensionsRequired", [extension]).text(), extension, advice)


@case(display=False, labels=["posix"])
def pipes_and_huge_files_are_not_read(t):
    os.mkfifo(t.tmp / "pipe")
    refused(t, textured_square().text("pipe"), "not an ordinary file")
    with open(t.tmp / "huge.glb", "wb") as file:
        file.truncate(2_000_000_001)  # It takes no room on the disk.
    refused(t, None, "limit of 2000000000 bytes", name="huge.glb")


@case(display=False)
def limits_are_met_before_memory_is_taken(t):
    def zeros(model, count, **primitive):
        points = model.add("accessors", componentType=5126, count=count, type="VEC3")
        return model.square({"POSITION": points}, indices=None, **primitive)

    refused(t, '{"extras":' + "[" * 100_000, "limit of 64 levels")
    refused(t, changed("samplers", [{}] * 65537).text(), "limit of 65536 samplers")
    refused(t, '{"buffers": [{"uri": "a.bin", "byteLength": 2000000000}]}', "2000000000 bytes")
    model = Model()
    zeros(model, 2_100_000_000)
    refused(t, model.glb(), "limit of 16777216 vertices in one primitive")
    model = Model()
    for _ in range(3):
        zeros(model, 15_000_000)
    refused(t, model.glb(), "limit of 40000000 vertices")
    model = Model()
    model.json["nodes"] = [{"mesh": zeros(model, 15_000_000)}] * 101
    refused(t, model.glb(), "limit of 500000000 triangles drawn")
    model = Model()
    model.json["nodes"] = [{"mesh": model.square()}] * 1001
    model.json["meshes"][0]["primitives"] *= 1000
    refused(t, model.glb(), "limit of 1000000 draws")

    header = b"IHDR" + struct.pack(">IIBBBBB", 16384, 16384, 8, 3, 0, 0, 0)
    vast = QUARTERS[:12] + header + struct.pack(">I", zlib.crc32(header)) + QUARTERS[33:]
    model = Model()
    for _ in range(5):
        model.square(material=model.material(texture={"index": model.texture(vast)}))
    refused(t, model.glb(), "limit of 1073741824 texels")


@case()
def nodes_may_nest_to_any_depth(t):
    model = Model()
    node = model.add("nodes", mesh=model.square())
    for _ in range(20_000):
        node = model.add("nodes", children=[node])
    model.cell("the last of a long line", WHITE, children=[node])
    model.check(t)


@case(display=False)
def a_long_load_shows_progress(t):
    path = t.tmp / "long.gltf"
    path.write_text('{"asset": {"version": "3.0", "copyright": "' + "x" * 17_000_000 + '"}}')
    refused(t, None, "loading: long.gltf: parsing 17 MB of JSON", name="long.gltf")

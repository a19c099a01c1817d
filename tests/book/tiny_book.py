"""A correct book of two chapters, whose programs build in a moment, for the cases to spoil."""

import struct
import zlib

FIRST = "chapters/01_tiny/README.md"
PAGE = "chapters/01_tiny/everywhere.md"
MAIN = "chapters/01_tiny/main.cpp"
STEPS = "chapters/01_tiny/write.md"
PRACTICE = "chapters/01_tiny/from-memory.md"
LATER = "chapters/09_many/README.md"
MEND = "chapters/09_many/mend.md"


def change(mark, file, word):
    """A mistake, exercise or bug that has the reader's program say another word."""
    symptom = f"**Symptom.** It says\n{word}.\n\n" if mark.startswith("bug") else ""
    return (f"<!-- {mark} -->\n{symptom}```console\n$ ./by_hand\n{word}\n```\n\n<details>\n\n"
            f'```diff\n--- {file}\n-puts("hello");\n+puts("{word}");\n```\n\n</details>\n\n')


def practice(file):
    return ("### `greet`\n\n" + change("mistake: one; status: 0", file, "uno")
            + change("mistake: two; status: 0", file, "dos")
            + change("exercise: three", file, "tres") + f"""\
<details><summary>Solution</summary>

**In `greet()` in `{file}`, at the end, add:**

```cpp
    puts("again");
```

<!-- run: again -->
```console
$ ./by_hand
again
```

</details>

""")


FILES = {
    "CMakeLists.txt": """\
cmake_minimum_required(VERSION 3.21)
project(Tiny CXX)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
include(chapter.cmake)
chapter(01_tiny)
""",
    "chapter.cmake": """\
function(chapter name)
    add_executable(${name} chapters/01_tiny/main.cpp)
endfunction()
""",
    "chapters/01_tiny/count.hpp": """\
// [count]
const int queues = 1;
""",
    MAIN: """\
#include "count.hpp"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void vkCreateInstance() {}  // unlike vkDestroyInstance, which only this comment mentions

int main(int argc, char** argv) {
    // [report]
    vkCreateInstance();
    printf("built from %s\\n", __FILE__);
    // [status]

    fprintf(stderr, "%d queues, 16 GiB\\n", queues);
    int status = 0;

    // [end]
    if (strcmp(argv[argc - 2], "--screenshot") == 0) {
        symlink(getenv("BLUE"), argv[argc - 1]);
    }
    return status;
}
""",
    "README.md": "# Tiny\n\n[Start](chapters/01_tiny/everywhere.md#the-vkinstance-again-1)\n",
    PAGE: """\
# The `VkInstance`, again

## The VkInstance again

See [the top](../../README.md#tiny), [the code](main.cpp#L3), `vkCmd*`, `VK_LOADER_DEBUG` and
[**VkDevice**](https://docs.vulkan.org/refpages/latest/refpages/source/VkDevice.html).

[count.hpp](count.hpp "count")

```cpp
const int queues = 1;
```

[main.cpp](main.cpp "report")

```cpp
vkCreateInstance();
printf("built from %s\\n", __FILE__);
```

- In a list:

  [main.cpp](main.cpp "status")

  ```cpp
  fprintf(stderr, "%d queues, 16 GiB\\n", queues);
  int status = 0;
  ```

```c
void vkDestroyDevice(VkDevice device, // what to destroy
                     const VkAllocationCallbacks* pAllocator);
```

```mermaid
flowchart LR
    VkQueue
```

<!-- sample -->
```console
$ ./run 1
built from chapters/01_tiny/main.cpp
1 queues, 16 GiB
```

<!-- mistake: complain; status: 3 -->
```diff
--- chapters/01_tiny/main.cpp
-int status = 0;
+puts("error   [ VUID-vkDestroyDevice-device-05137 ] left over");
+int status = 3;
```

```console
$ ./run 1
1 queues
error [ VUID-vkDestroyDevice-device-00378 ... over
```

<!-- mistake: give-up; status: 3|crash -->
```diff
--- chapters/01_tiny/main.cpp
 printf("built from %s\\n", __FILE__);

+abort();
```

```console
$ ./run 01_tiny --frames 2
built from
Abort
```

<!-- exercise: more -->
```console
$ ./run 01
12 queues
```

<details><summary>Solution</summary>

```diff
--- chapters/01_tiny/count.hpp
-const int queues = 1;
+#include "dozen.hpp"
--- chapters/01_tiny/dozen.hpp
+const int queues = 12;
```

</details>

<!-- exercise: red; pixel: 1,0=FE0101 -->
```console
$ ./run 1
```

<details><summary>Paint it</summary>

```diff
--- chapters/01_tiny/main.cpp
-symlink(getenv("BLUE"), argv[argc - 1]);
+symlink(getenv("RED"), argv[argc - 1]);
```

</details>

[Back to the chapter](README.md)
""",
    FIRST: """\
```sh
c++ main.cpp -o by_hand
```

[The tour](everywhere.md) · [Next: Write it](write.md)
""",
    STEPS: """\
**Create `main.cpp`:**

```cpp
#include <stdio.h>

// Goes.
void old() {
}

int main() {
    old();
}
```

**In `main.cpp`, above the function `main`, add:**

```cpp
void greet() {
    puts("hello");
}
```

**In `main()`, replace the line `old();`
with:**

```cpp
    greet();
```

<details><summary>An aside</summary>

**In `greet()`, delete the line `puts("hello");`.**

</details>

**In `main.cpp`, delete the function `old`.**

<!-- run: hello -->
**Run it.**

```console
$ ./by_hand
hello
```

[Next: From memory](from-memory.md)
""",
    PRACTICE: practice("main.cpp") + "[Next: Many files](../09_many/README.md)\n",
    "chapters/09_many/everywhere.md": "[More](more.md)\n",
    "chapters/09_many/more.md": "",
    "chapters/09_many/ours.cpp": "void vkCreateInstance(); // Chapter 1 has shown this.\n",
    "chapters/09_many/dot.png": "An asset",
    LATER: """\
**Create `greet.cpp`:**

```cpp
#include <stdio.h>
```

**From `main.cpp`, move the function `greet` to the end of `greet.cpp`.**

**Create `old.hpp`:**

```cpp
```

**Delete the file `old.hpp`.**

**In `main.cpp`, replace the line `#include <stdio.h>` with:**

```cpp
void greet();
```

**Copy [`dot.png`](dot.png) into your folder.**

**Create `CMakeLists.txt`:**

```cmake
add_executable(by_hand main.cpp greet.cpp)
```

<!-- run: split -->
```console
$ build/by_hand
hello
```

<!-- picture: build/by_hand; with: one; crop: 0,0,2,2 -->
![A dot](dot.png)

[The tour](everywhere.md) · [Next: From memory](from-memory.md)
""",
    "chapters/09_many/from-memory.md": practice("greet.cpp") + "[Next: Mend](mend.md)\n",
    MEND: change("bug: 1", "greet.cpp", "bug1") + change("bug: 2", "greet.cpp", "bug2"),
    "by_hand/CMakeLists.txt": "add_executable(by_hand main.cpp greet.cpp)\n",
    "by_hand/dot.png": "An asset",
    "by_hand/greet.cpp": '#include <stdio.h>\n\nvoid greet() {\n    puts("hello");\n}\n',
    "by_hand/main.cpp": "void greet();\n\nint main() {\n    greet();\n}\n",
}


def png(rgb):
    """Two pixels side by side: black, then this colour."""
    def chunk(kind, data):
        checksum = zlib.crc32(kind + data)
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", checksum)

    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", 2, 1, 8, 2, 0, 0, 0))
            + chunk(b"IDAT", zlib.compress(bytes([0, 0, 0, 0, *rgb]))) + chunk(b"IEND", b""))


def write(t):
    root = t.tmp / "tiny book"
    for name, text in FILES.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(text.encode())
    for name, rgb in {"BLUE": (0, 0, 255), "RED": (255, 0, 0)}.items():
        (t.tmp / name).write_bytes(png(rgb))
        t.env[name] = str(t.tmp / name)
    return root


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text, f"{path.name} does not contain {old}"
    path.write_bytes(text.replace(old, new, 1).encode())

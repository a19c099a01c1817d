"""A correct one-chapter book with a program that builds in a moment, for the cases to spoil."""

import struct
import zlib

PAGE = "chapters/01_tiny/README.md"
MAIN = "chapters/01_tiny/main.cpp"
STEPS = "chapters/01_tiny/write.md"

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
    "README.md": "# Tiny\n\n[Start](chapters/01_tiny/README.md#the-vkinstance-again-1)\n",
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

[Next: Write it](write.md)
""",
    STEPS: """\
**Create `main.cpp`:**

```cpp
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
""",
    "by_hand/main.cpp": """\
void greet() {
    puts("hello");
}

int main() {
    greet();
}
""",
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

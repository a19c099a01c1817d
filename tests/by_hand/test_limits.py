"""The reader's program stays plain and short, and so does the path that teaches it.

The limits that hold for every chapter are among the book's own checks.
"""

import re

import reader
from harness import case, project

import listings
import route
import steps
import words
from pages import chapter_of

PATH = route.main_path(project.SOURCE, reader.BOOK)
# Chapters 9 to 16 by words.count, at commit 0d9684e, when they toured a library.
WORDS_OF_THE_TOURS = 38835


def pages(first, last):
    return [page for page in PATH if first <= chapter_of(page) <= last]


@case(display=False)
def the_first_call_comes_within_900_words(t):
    call = next(index for index, line in enumerate(PATH[0].lines) if "vkCreateInstance(" in line)
    assert words.count(PATH[0], before_line=call + 1) <= 900


@case(display=False)
def chapter_5_runs_within_12000_words(t):
    count = sum(map(words.count, pages(1, 4))) + words.stretches(pages(5, 5))[0].words
    assert count <= 12000


@case(display=False)
def the_renderer_takes_no_more_words_than_the_tours_did(t):
    count = sum(map(words.count, pages(9, 16)))
    assert count <= WORDS_OF_THE_TOURS


@case(display=False)
def the_one_file_is_about_800_lines(t):
    assert len(reader.at_end_of(8)["main.cpp"]) <= 840


@case(display=False)
def every_step_in_the_one_file_is_plain(t):
    blocks = [fence for page in pages(1, 8) for fence in steps.blocks(page)]
    assert blocks
    for line in (line for fence in blocks for line in fence.body):
        assert not re.search(r'ff::|FF_|\btemplate\b|\.\.\.|…|#include "', line)
        assert "#define" not in line or line.startswith("#define GLFW_INCLUDE_NONE")


@case(display=False)
def no_listing_holds_harness_code(t):
    lines = [line for page in reader.BOOK if re.match(r"0[1-8]_", page.path.parent.name)
             for fence in listings.listings(page) for line in fence.body]
    assert lines
    assert [line for line in lines
            if re.search(r"\b(ExtentComplaint|report_|screenshot_)\b", line)] == []

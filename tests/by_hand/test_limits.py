"""The reader's program stays plain and short, and so do the pages that teach it."""

import re

import reader
from harness import case, project

import listings
import runs
import steps

PAGES = [page for page in steps.in_reading_order(project.SOURCE, reader.BOOK)
         if steps.chapter_of(page) <= 8]


def words(lines):
    return sum(bool(re.search(r"\w", word)) for line in lines for word in line.split())


@case(display=False)
def the_first_call_comes_within_900_words(t):
    """Code counts too."""
    lines = PAGES[0].lines
    call = next(index for index, line in enumerate(lines) if "vkCreateInstance(" in line)
    assert words(lines[:call]) <= 900


@case(display=False)
def no_page_is_too_long_for_a_sitting(t):
    assert len(PAGES) > 8
    for page in PAGES:
        assert words(page.lines) <= 2500, page.path


@case(display=False)
def the_program_is_about_800_lines(t):
    assert len(reader.at_end_of(8)["main.cpp"]) <= 820


@case(display=False)
def every_step_is_plain(t):
    blocks = [fence for page in PAGES for fence in steps.blocks(page)]
    assert blocks
    for line in (line for fence in blocks for line in fence.body):
        assert not re.search(r'ff::|FF_|\btemplate\b|\.\.\.|…|#include "', line)
        assert "#define" not in line or line.startswith("#define GLFW_INCLUDE_NONE")


@case(display=False)
def no_listing_holds_harness_code(t):
    lines = [line for page in PAGES for fence in listings.listings(page) for line in fence.body]
    assert lines
    assert [line for line in lines
            if re.search(r"\b(ExtentComplaint|report_|screenshot_)\b", line)] == []


@case(display=False)
def what_is_to_be_written_again_exists(t):
    asked = [(steps.chapter_of(page), heading[1]) for page in PAGES
             if page.path.name == "from-memory.md" for line in page.prose.values()
             if (heading := re.fullmatch(r"### `(\w+)`", line))]
    assert {chapter for chapter, _ in asked} == set(range(1, 9))
    for chapter, function in asked:
        _, body, end = steps.find_function(reader.at_end_of(chapter)["main.cpp"], function)
        assert body < end


@case(display=False)
def each_chapter_has_a_function_to_write(t):
    assert {steps.chapter_of(page) for page, mark in runs.marks(PAGES)
            if page.path.name == "exercises.md" and page.fold_at(mark.line)} == set(range(1, 9))

"""Marking from chapter 9. We hold the program's camera, give it files of our own making, and work
out what should be where. syllabus.py lists the goals, which are in a file for each scene."""

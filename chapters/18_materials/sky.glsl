// The shaders here are the reader's to the letter, and look for this file beside them.
#include "../17_hdr/sky.glsl"

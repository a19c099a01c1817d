#pragma once

namespace ff {

// Names the layers that join a program without its asking, such as overlays and recorders, and says
// how to switch each off. It makes an instance to find out, so call it only after a failure.
void note_unasked_layers();

} // namespace ff

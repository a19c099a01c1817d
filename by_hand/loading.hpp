#pragma once

void start_loading();
void keep_loading(); // Between frames.
void stop_loading(); // After the last frame has finished.

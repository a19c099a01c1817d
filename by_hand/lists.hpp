#pragma once

#include "buffers.hpp"
#include "field.hpp"
#include "model.hpp"

// What to draw: a command for each of the model's draws, and the copies that each one counts.
struct DrawList {
    Buffer commands;
    Buffer copies;
};

DrawList upload_list(const Model& model, const Field& field, Cleanup& owner);
Buffer upload_commands(const Model& model, uint32_t instances, Cleanup& owner);

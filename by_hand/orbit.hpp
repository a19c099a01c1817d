#pragma once

#include "camera.hpp"

// Where the eye is, as seen from the target.
struct Orbit {
    float yaw = 30;   // Degrees around the y axis, from +z towards +x.
    float pitch = 25; // Degrees above the horizon.
    float zoom = 1;   // The distance, where 1 just fits the scene in the picture.
};
extern Orbit orbit;

Camera place_camera(Sphere scene);
void watch_mouse();
void steer_orbit();

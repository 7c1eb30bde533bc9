#pragma once

#include <QGuiApplication>

#include <memory>

namespace pulseward {

/// What drawing text into a file needs, with no display.
std::unique_ptr<QGuiApplication> offscreenApplication();

} // namespace pulseward

#pragma once

// What makes a poor picture of a barcode readable. All but toGrey() take what toGrey() returns.

#include <QImage>

#include <vector>

namespace pulseward {

/// Eight bits a pixel, with white behind whatever was transparent.
QImage toGrey(const QImage& image);
/// Takes out shadows and stretches the contrast. `sharpenRadius`, in pixels, undoes about that much blur.
QImage evenlyLit(const QImage& grey, int sharpenRadius);
/// The directions, from 0 to 90 degrees, in which most edges lie; the strongest first.
std::vector<double> edgeAngles(const QImage& grey, std::size_t count);
/// Turned so that edges at that angle stand upright, and enlarged by `zoom`.
QImage straightened(const QImage& grey, double degrees, double zoom);

} // namespace pulseward

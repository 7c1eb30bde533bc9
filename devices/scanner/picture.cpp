#include "devices/scanner/picture.h"

#include <QPainter>
#include <QtMath>

#include <algorithm>
#include <array>

namespace pulseward {
namespace {

using Pixels = std::vector<float>;

/// Each pixel's mean along its row, with rows and columns exchanged.
Pixels rowMeans(const Pixels& pixels, int width, int radius) {
    const auto columns = static_cast<std::size_t>(width);
    const std::size_t rows = pixels.size() / columns;
    Pixels means(pixels.size());
    for (std::size_t y = 0; y < rows; ++y) {
        const float* row = &pixels[y * columns];
        const auto at = [&](int x) { return row[std::clamp(x, 0, width - 1)]; };
        float sum = 0;
        for (int x = -radius; x <= radius; ++x) {
            sum += at(x);
        }
        for (int x = 0; x < width; ++x) {
            means[static_cast<std::size_t>(x) * rows + y] = sum / static_cast<float>(2 * radius + 1);
            sum += at(x + radius + 1) - at(x - radius);
        }
    }
    return means;
}

Pixels blurred(const Pixels& pixels, QSize size, int radius) {
    return rowMeans(rowMeans(pixels, size.width(), radius), size.height(), radius);
}

} // namespace

QImage toGrey(const QImage& image) {
    if (!image.hasAlphaChannel()) {
        QImage opaque = image.convertToFormat(QImage::Format_RGB32);
        QImage grey(image.size(), QImage::Format_Grayscale8);
        // Qt's own conversion goes through a colour space, which takes several times longer.
        for (int y = 0; y < grey.height(); ++y) {
            const auto* row = reinterpret_cast<const QRgb*>(opaque.constScanLine(y));
            std::transform(row, row + grey.width(), grey.scanLine(y),
                           [](QRgb c) { return static_cast<uchar>(qGray(c)); });
        }
        return grey;
    }
    QImage paper(image.size(), QImage::Format_RGB32);
    paper.fill(Qt::white);
    QPainter(&paper).drawImage(paper.rect(), image);
    return toGrey(paper);
}

QImage evenlyLit(const QImage& grey, int sharpenRadius) {
    constexpr int kLightCells =
        16; // Light varies over more than this part of the picture, and bars over less.
    constexpr float kSharpening = 2.0F;
    constexpr float kDarkest = 4.0F; // Grey levels; keeps the noise in black areas from being stretched.
    Pixels pixels;
    for (int y = 0; y < grey.height(); ++y) {
        pixels.insert(pixels.end(), grey.constScanLine(y), grey.constScanLine(y) + grey.width());
    }
    const Pixels light = blurred(pixels, grey.size(), std::max(grey.width(), grey.height()) / kLightCells);
    const Pixels fine = blurred(pixels, grey.size(), sharpenRadius / 2);
    const Pixels coarse = blurred(fine, grey.size(), sharpenRadius);
    QImage result(grey.size(), QImage::Format_Grayscale8);
    std::size_t i = 0;
    for (int y = 0; y < grey.height(); ++y) {
        uchar* row = result.scanLine(y);
        for (int x = 0; x < grey.width(); ++x, ++i) {
            const float share =
                (fine[i] + kSharpening * (fine[i] - coarse[i]) + kDarkest) / (light[i] + kDarkest);
            // Plain paper, at a share of 1, comes out nearly white.
            row[x] = static_cast<uchar>(std::clamp(300.0F * share - 90.0F, 0.0F, 255.0F));
        }
    }
    return result;
}

std::vector<double> edgeAngles(const QImage& grey, std::size_t count) {
    constexpr std::size_t kDegrees = 90;
    constexpr std::size_t kPeakHalfWidth = 4;
    constexpr int kLeastEdge = 200; // A step of some 12 grey levels, as the kernel below measures it.
    std::array<double, kDegrees> strength{};
    for (int y = 1; y + 1 < grey.height(); y += 2) {
        const uchar* above = grey.constScanLine(y - 1);
        const uchar* row = grey.constScanLine(y);
        const uchar* below = grey.constScanLine(y + 1);
        for (int x = 1; x + 1 < grey.width(); ++x) {
            // Scharr's kernel, which favours no direction.
            const int dx = 3 * (above[x + 1] - above[x - 1] + below[x + 1] - below[x - 1]) +
                           10 * (row[x + 1] - row[x - 1]);
            const int dy =
                3 * (below[x - 1] - above[x - 1] + below[x + 1] - above[x + 1]) + 10 * (below[x] - above[x]);
            if (const int energy = dx * dx + dy * dy; energy > kLeastEdge * kLeastEdge) {
                const long degrees = std::lround(qRadiansToDegrees(std::atan2(dy, dx))) + 180;
                strength[static_cast<std::size_t>(degrees) % kDegrees] += energy;
            }
        }
    }
    std::array<double, kDegrees> smooth{};
    for (std::size_t i = 0; i < kDegrees; ++i) {
        smooth[i] = strength[(i + kDegrees - 1) % kDegrees] + 2 * strength[i] + strength[(i + 1) % kDegrees];
    }
    std::vector<double> angles;
    while (angles.size() < count && std::ranges::max(smooth) > 0) {
        const auto peak = static_cast<std::size_t>(std::ranges::max_element(smooth) - smooth.begin());
        angles.push_back(static_cast<double>(peak));
        for (std::size_t i = 0; i <= 2 * kPeakHalfWidth; ++i) {
            smooth[(peak + kDegrees - kPeakHalfWidth + i) % kDegrees] = 0;
        }
    }
    return angles;
}

QImage straightened(const QImage& grey, double degrees, double zoom) {
    constexpr int kQuietPixels = 24; // For a code that was cropped to its edge.
    const QTransform turn = QTransform().rotate(-degrees).scale(zoom, zoom);
    const QRect bounds =
        turn.mapRect(grey.rect()).adjusted(-kQuietPixels, -kQuietPixels, kQuietPixels, kQuietPixels);
    QImage paper(bounds.size(), QImage::Format_RGB32);
    paper.fill(Qt::white);
    QPainter painter(&paper);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setTransform(turn * QTransform::fromTranslate(-bounds.left(), -bounds.top()));
    painter.drawImage(0, 0, grey.convertToFormat(QImage::Format_RGB32));
    painter.end();
    return toGrey(paper);
}

} // namespace pulseward

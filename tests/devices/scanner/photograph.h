#pragma once

#include <QImage>
#include <QPainter>

#include <random>

namespace pulseward::testing {

struct Shot {
    double degrees = 0;
    /// Pixels for each dot of the label.
    double zoom = 0.75;
    /// Each pass adds half a pixel squared to the blur's variance.
    int blurPasses = 0;
    /// The light at the right and left edges, as shares of full.
    double brightest = 1;
    double darkest = 1;
    /// The most that noise adds or takes, in grey levels.
    int noise = 0;
    unsigned seed = 1;
};

/// A simulated photograph of a label that lies a little off centre on a grey table.
inline QImage photograph(const QImage& label, const Shot& shot) {
    std::mt19937 random(shot.seed);
    const int side = qRound(std::hypot(label.width(), label.height()) * shot.zoom) + 80;
    QImage scene(side, side, QImage::Format_RGB32);
    scene.fill(Qt::gray);
    const auto draw = [&](int most) {
        return static_cast<int>(random() % static_cast<unsigned>(2 * most + 1)) - most;
    };
    QPainter painter(&scene);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.translate(QPoint{side / 2 + draw(40), side / 2 + draw(40)});
    painter.rotate(shot.degrees);
    painter.scale(shot.zoom, shot.zoom);
    painter.drawImage(-label.rect().center(), label);
    painter.end();
    QImage grey = scene.convertToFormat(QImage::Format_Grayscale8);
    uchar* pixels = grey.bits();
    const qsizetype stride = grey.bytesPerLine();
    for (int pass = 0; pass < 2 * shot.blurPasses; ++pass) {
        for (const qsizetype step : {qsizetype{1}, stride}) {
            for (qsizetype i = 0, end = grey.sizeInBytes() - step; i < end; ++i) {
                pixels[i] = static_cast<uchar>((pixels[i] + pixels[i + step] + pass % 2) / 2);
            }
        }
    }
    for (int x = 0; x < side; ++x) {
        const double light = shot.darkest + (shot.brightest - shot.darkest) * x / side;
        for (int y = 0; y < side; ++y) {
            uchar& pixel = pixels[y * stride + x];
            pixel = static_cast<uchar>(std::clamp(qRound(pixel * light) + draw(shot.noise), 0, 255));
        }
    }
    return grey;
}

} // namespace pulseward::testing

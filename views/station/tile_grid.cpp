#include "views/station/tile_grid.h"

#include "models/settings.h"
#include "models/ward/station.h"
#include "views/station/bed_tile.h"
#include "views/station/tile_trace.h"
#include "views/widgets/pager.h"

#include <QPainter>

#include <algorithm>

namespace pulseward {
namespace {

/// Fewer beds leave places empty. Nobody can watch more at once.
constexpr int kFewestPlaces = 4;
constexpr int kMostPlaces = 64;
/// A few traces sweep at 25 frames a second. Many are small, so that at 10 they move no further in a frame.
constexpr std::chrono::milliseconds kShortestFrame = 40ms;
constexpr std::chrono::milliseconds kLongestFrame = 100ms;
constexpr std::chrono::milliseconds kFramePerTile = 2ms;

} // namespace

TileGrid::TileGrid(const StationContext& context, std::function<void(const QString& bed)> open,
                   const std::function<void()>& turned)
    : context_(context), open_(std::move(open)), pager_(new Pager({}, [this, turned] {
          arrange();
          turned();
      })) {
    setAccessibleName(tr("Patients' tiles"));
    const Station* station = &context.station;
    connect(station, &Station::bedChanged, this, &TileGrid::refresh);
    connect(station, &Station::alarmsChanged, this, &TileGrid::refreshAll);
    connect(station, &Station::linkChanged, this, &TileGrid::arrange);
    connect(&context.settings, &SettingsStore::changed, this, &TileGrid::refreshAll);
    connect(station, &Station::samplesArrived, this,
            [this](const QString& name, const std::vector<SampleBlock>& blocks) {
                const auto place = places_.find(name);
                const WardBed* bed = place != places_.end() ? context_.station.bed(name) : nullptr;
                if (bed != nullptr && inView_ && !bed->silentFor) {
                    place->second.tile->trace().receive(bed->details, blocks);
                }
            });
    connect(&frames_, &QTimer::timeout, this, &TileGrid::sweep);
}

QSize TileGrid::mostIn(QSize room) const {
    const int gap = gapOf(*this);
    // On a very fine screen a pixel is smaller.
    const QSize least = BedTile::kLeastSize * std::max(1.0, theme::scaleOf(*this) / 1.5);
    return QSize((room.width() + gap) / (least.width() + gap), (room.height() + gap) / (least.height() + gap))
        .expandedTo({1, 1});
}

bool TileGrid::overflows(QSize room) const {
    const QSize most = mostIn(room);
    return std::ssize(context_.station.beds()) > std::min(kMostPlaces, most.width() * most.height());
}

/// The columns and rows in which the tiles' contents are largest.
QSize TileGrid::shapeFor(int tiles) const {
    const QSize most = mostIn(size());
    QSize best = most;
    double largest = 0.0;
    for (int columns = 1; columns <= most.width(); ++columns) {
        const int rows = (tiles + columns - 1) / columns;
        const double scale = std::min(1.0 * width() / columns / BedTile::kDesignSize.width(),
                                      1.0 * height() / rows / BedTile::kDesignSize.height());
        if (rows <= most.height() && scale > largest) {
            largest = scale;
            best = {columns, rows};
        }
    }
    return best;
}

void TileGrid::arrange() {
    const std::vector<WardBed>& beds = context_.station.beds();
    const int total = static_cast<int>(beds.size());
    const QSize most = mostIn(size());
    const int perPage = std::min({std::max(total, kFewestPlaces), kMostPlaces, most.width() * most.height()});
    const QSize shape = shapeFor(perPage);
    const auto [first, count] = pager_->fit(total, perPage);
    const int gap = gapOf(*this);
    const auto corner = [&](int column, int row) {
        return QPoint((width() + gap) * column / shape.width(), (height() + gap) * row / shape.height());
    };

    std::map<QString, Place> before = std::exchange(places_, {});
    for (int i = 0; i < count; ++i) {
        const QString name = (beds.begin() + first + i)->name;
        Place& place = places_[name] = std::exchange(before[name], {});
        if (place.tile == nullptr) {
            place.tile = new BedTile(this);
            connect(place.tile, &QAbstractButton::clicked, this, [this, name] { open_(name); });
        }
        const int column = i % shape.width();
        const int row = i / shape.width();
        place.tile->setGeometry(
            {corner(column, row), corner(column + 1, row + 1) - QPoint(gap + 1, gap + 1)});
        place.tile->show();
        if (inView_ && !place.watch) {
            place.watch = context_.station.watch(name, Watching::Trace);
        }
    }
    for (const auto& [name, place] : before) {
        delete place.tile;
    }
    frames_.setInterval(std::clamp(count * kFramePerTile, kShortestFrame, kLongestFrame));
    refreshAll();

    QString notice;
    if (total == 0) {
        notice = context_.station.linkProblem().isEmpty()
                     ? tr("No beds on this ward yet.\nEach appears here as soon as its monitor connects.")
                     : tr("No beds can be seen until the broker is reached.");
    }
    setAccessibleDescription(notice);
    update();
}

void TileGrid::refresh(const QString& name) {
    const auto found = places_.find(name);
    const WardBed* bed = found != places_.end() && inView_ ? context_.station.bed(name) : nullptr;
    if (bed == nullptr) {
        return;
    }
    Place& place = found->second;
    const Settings& settings = context_.settings.get();
    place.tile->setContent(TileContent(*bed, context_.station.alarms(), Formatter(settings)));
    place.tile->trace().setSpeed(settings.sweepMmPerSecond);
    if (std::exchange(place.session, bed->details.session) != bed->details.session || bed->silentFor) {
        place.tile->trace().clear();
    }
}

void TileGrid::refreshAll() {
    for (const auto& [name, place] : places_) {
        refresh(name);
    }
}

void TileGrid::sweep() {
    const std::chrono::milliseconds elapsed(sinceFrame_.restart());
    for (const auto& [name, place] : places_) {
        place.tile->trace().advance(elapsed);
    }
}

void TileGrid::paintEvent(QPaintEvent* /*event*/) {
    if (places_.empty()) {
        QPainter painter(this);
        drawCard(painter, *this, theme::kPanel);
        painter.setPen(theme::kMutedText);
        painter.setFont(theme::font(*this, 24));
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, accessibleDescription());
    }
}

void TileGrid::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void TileGrid::showEvent(QShowEvent* /*event*/) {
    inView_ = true;
    sinceFrame_.start();
    frames_.start();
    arrange();
}

void TileGrid::hideEvent(QHideEvent* /*event*/) {
    inView_ = false;
    frames_.stop();
    for (auto& [name, place] : places_) {
        place.watch.reset();
        place.tile->trace().clear();
    }
}

} // namespace pulseward

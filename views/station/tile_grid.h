#pragma once

#include "views/station/station_context.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

#include <functional>
#include <map>
#include <memory>

namespace pulseward {

class BedTile;
class Pager;

/// The Patients tab: a tile for each bed, in the order of their names whatever alarms, a page at a time. It
/// asks for the traces of only those that are in view.
class TileGrid : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TileGrid)

public:
    /// `turned` is called when another page has been turned to.
    TileGrid(const StationContext& context, std::function<void(const QString& bed)> open,
             const std::function<void()>& turned);

    /// For the caller to place.
    Pager* pager() const { return pager_; }
    /// Whether the ward would need more than one page in so much room.
    bool overflows(QSize room) const;
    bool shows(const QString& bed) const { return places_.contains(bed); }
    /// Chooses and places the tiles. The caller does this when the beds change.
    void arrange();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Place {
        BedTile* tile = nullptr;
        std::shared_ptr<void> watch;
        /// One patient's trace must not stay on for the next.
        QString session;
    };

    /// The most columns and rows that fit.
    QSize mostIn(QSize room) const;
    QSize shapeFor(int tiles) const;
    void refresh(const QString& name);
    void refreshAll();
    void sweep();

    StationContext context_;
    std::function<void(const QString& bed)> open_;
    Pager* pager_;
    std::map<QString, Place> places_;
    bool inView_ = false;
    /// One for all the traces.
    QTimer frames_;
    QElapsedTimer sinceFrame_;
};

} // namespace pulseward

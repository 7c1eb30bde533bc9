#pragma once

#include "views/bedside/pages.h"

#include <QWidget>

#include <memory>

namespace pulseward {

/// The numbers, traces and buttons, with a place for one page.
class ClinicianView : public QWidget {
public:
    /// `open` is called when a touch asks for a page.
    ClinicianView(BedSpace& space, SettingsStore& settings, OpenPage open);
    ~ClinicianView() override;

    /// Turns to the space's new bed. Only the page is kept.
    void followBed();

    /// Takes the page, which is null for Monitor, and deletes the one before once its slots have returned.
    void showPage(PageId id, QWidget* page);
    PageId current() const { return current_; }
    QWidget* newMorePage() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct ChannelParts;
    struct Parts;

    void toggle(PageId id);
    void fit();

    BedSpace& space_;
    SettingsStore& settings_;
    OpenPage open_;
    PageId current_ = PageId::Monitor;
    QWidget* page_ = nullptr;
    std::unique_ptr<Parts> parts_;
};

} // namespace pulseward

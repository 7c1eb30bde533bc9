"""A private X server, watched from outside, so that the program under test measures nothing itself."""

import ctypes
import os
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

DAMAGE_RAW_RECTANGLES = 0
# An XEvent is 24 longs, and the server's time in ms is the eighth of an XDamageNotifyEvent.
EVENT_LONGS = 24
TIMESTAMP_LONG = 7
# The rectangles of one frame reach the server together; frames are 16.7 ms apart.
SAME_FRAME_MS = 4


@dataclass(frozen=True)
class VirtualScreen:
    display: str
    framebuffer: Path

    def is_painted(self) -> bool:
        """Whether the last pixel is other than the black that the server starts with."""
        with self.framebuffer.open("rb") as file:
            file.seek(-4, os.SEEK_END)
            return any(file.read(3))

    def count_frames(self, seconds: float) -> int:
        """How often the picture changes in this time, by the server's DAMAGE extension."""
        x11 = ctypes.CDLL("libX11.so.6")
        x11.XOpenDisplay.restype = ctypes.c_void_p
        x11.XDefaultRootWindow.restype = ctypes.c_ulong
        connection = ctypes.c_void_p(x11.XOpenDisplay(self.display.encode()))
        if not connection:
            raise OSError(f"display {self.display} cannot be opened")
        root = ctypes.c_ulong(x11.XDefaultRootWindow(connection))
        ctypes.CDLL("libXdamage.so.1").XDamageCreate(connection, root, DAMAGE_RAW_RECTANGLES)

        event = (ctypes.c_ulong * EVENT_LONGS)()
        frames = 0
        last_frame_ms = -SAME_FRAME_MS
        end = time.monotonic() + seconds
        while time.monotonic() < end:
            time.sleep(0.05)
            while x11.XPending(connection):
                x11.XNextEvent(connection, event)
                if event[TIMESTAMP_LONG] - last_frame_ms >= SAME_FRAME_MS:
                    frames += 1
                    last_frame_ms = event[TIMESTAMP_LONG]
        x11.XCloseDisplay(connection)
        return frames


@contextmanager
def virtual_screen(size: str) -> Iterator[VirtualScreen]:
    with tempfile.TemporaryDirectory() as folder, subprocess.Popen(
        ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", f"{size}x24", "-fbdir", folder],
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        text=True,
    ) as server:
        try:
            number = server.stdout.readline().strip() if server.stdout else ""
            if not number:
                raise OSError("Xvfb did not start")
            yield VirtualScreen(f":{number}", Path(folder) / "Xvfb_screen0")
        finally:
            server.terminate()

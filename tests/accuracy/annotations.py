"""Reads WFDB annotation files, apart from the program's own reader so that it cannot hide its faults."""

import struct
from dataclasses import dataclass
from pathlib import Path

SKIP = 59
AUX = 63
DEFAULT_RATE_HZ = 250.0


@dataclass(frozen=True)
class Annotation:
    time_s: float
    code: int


def decode(data: bytes, rate_hz: float) -> list[Annotation]:
    annotations = []
    sample = position = 0
    while position + 2 <= len(data):
        code, value = divmod(struct.unpack_from("<H", data, position)[0], 1024)
        position += 2
        if code == 0 and value == 0:
            break
        if code == SKIP:
            if position + 4 > len(data):
                raise ValueError("the annotations are cut off")
            high, low = struct.unpack_from("<hH", data, position)
            sample += high * 65536 + low
            position += 4
        elif code == AUX:
            position += value + value % 2
        elif code < SKIP:
            sample += value
            annotations.append(Annotation(sample / rate_hz, code))
    return annotations


def read_annotations(header: Path) -> list[Annotation]:
    """The reference annotations (.atr) of the record with this header."""
    lines = header.read_text(encoding="latin-1").splitlines()
    fields = next(line for line in lines if line.strip() and not line.startswith("#")).split()
    rate_hz = float(fields[2].split("/")[0]) if len(fields) > 2 else DEFAULT_RATE_HZ
    return decode(header.with_suffix(".atr").read_bytes(), rate_hz)

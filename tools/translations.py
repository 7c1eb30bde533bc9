"""Brings the catalogues in translations/ up to date with the sources, and says what is wrong with them.

lupdate finds the texts. They are then filed by where they may be translated, not by class:
Screen for views/, Engine for PULSEWARD_TEXT, and Messages for tr() in the layers below views/ and for the
scenarios' descriptions.
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "translations"
LANGUAGES = ("de", "es")
LOWER_LAYERS = ("algorithms", "devices", "models")
PLACE = re.compile(r"%L?[1-9]")


class Key(NamedTuple):
    part: str
    english: str
    comment: str


def messages(path: Path) -> Iterator[tuple[Key, ElementTree.Element]]:
    for context in ElementTree.parse(path).iter("context"):
        for message in context.iter("message"):
            part = context.findtext("name", "")
            yield Key(part, message.findtext("source", ""), message.findtext("comment", "")), message


def lupdate(folders: tuple[str, ...], *options: str) -> set[Key]:
    program = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    with tempfile.TemporaryDirectory() as scratch:
        found = Path(scratch) / "found.ts"
        command = [program, *options, *folders, "-ts", str(found)]
        done = subprocess.run(command, cwd=ROOT, capture_output=True)
        if done.returncode != 0:
            sys.exit(done.stderr.decode())
        return {key for key, _ in messages(found)}


def texts_in_sources() -> list[Key]:
    shown = lupdate(("views",))
    keys = {key if key.part == "Messages" else key._replace(part="Screen") for key in shown}
    keys |= {key._replace(part="Messages") for key in lupdate(LOWER_LAYERS)}
    for scenario in (ROOT / "resources/scenarios").glob("*.toml"):
        keys.add(Key("Messages", tomllib.loads(scenario.read_text("utf-8"))["description"], ""))
    # With "=" in place of "+=", and tr() renamed away, the mark is all that lupdate sees.
    marked = lupdate((*LOWER_LAYERS, "views"), "-tr-function-alias",
                     "QT_TR_NOOP=PULSEWARD_TEXT,tr=unused1,translate=unused2,QT_TRANSLATE_NOOP=unused3")
    return sorted(keys | {key._replace(part="Engine") for key in marked})


def read_catalogue(path: Path) -> dict[Key, tuple[str, bool]]:
    """Each translation, and whether it is finished."""
    result = {}
    for key, message in messages(path) if path.exists() else ():
        translation = message.find("translation")
        if translation is not None and translation.text:
            result[key] = (translation.text, translation.get("type") is None)
    return result


def catalogue_text(language: str, keys: list[Key], known: dict[Key, tuple[str, bool]]) -> str:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    for part in sorted({key.part for key in keys}):
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = part
        for key in (key for key in keys if key.part == part):
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "source").text = key.english
            if key.comment:
                ElementTree.SubElement(message, "comment").text = key.comment
            text, finished = known.get(key, ("", False))
            state = {} if finished else {"type": "unfinished"}
            ElementTree.SubElement(message, "translation", state).text = text
    ElementTree.indent(root, " ")
    body = ElementTree.tostring(root, "unicode")
    return f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'


def catalogue_faults(path: Path, keys: list[Key]) -> Iterator[str]:
    known = read_catalogue(path)
    for key in keys:
        text, finished = known.get(key, ("", False))
        if not finished:
            yield f"{path.name}: not translated: {key.english!r}"
        elif sorted(PLACE.findall(text)) != sorted(PLACE.findall(key.english)):
            yield f"{path.name}: the places differ: {key.english!r} and {text!r}"
    for key in sorted(known.keys() - set(keys)):
        yield f"{path.name}: no longer in the sources: {key.english!r}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing")
    check = parser.parse_args().check
    keys = texts_in_sources()
    stored = {key.english for key in keys if key.part == "Messages"}
    faults = [f"views/ and a layer below both have {key.english!r}, which could then be stored translated"
              for key in keys if key.part == "Screen" and key.english in stored]

    # The longest come first, so that a message is never taken for a vaguer one.
    with_places = sorted(filter(PLACE.search, stored), key=lambda text: (-len(text), text))
    patterns = "".join(f"{text}\n" for text in with_places)
    patterns_path = FOLDER / "message_patterns.txt"
    if not check:
        patterns_path.write_text(patterns, "utf-8")
    elif patterns_path.read_text("utf-8") != patterns:
        faults.append(f"{patterns_path.name} is out of date")

    for language in LANGUAGES:
        path = FOLDER / f"pulseward_{language}.ts"
        if not check:
            path.write_text(catalogue_text(language, keys, read_catalogue(path)), "utf-8")
        faults += catalogue_faults(path, keys)
    if faults:
        advice = "Run tools/translations.py, and translate what is new: see docs/languages.md."
        print(*faults, advice, sep="\n", file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())

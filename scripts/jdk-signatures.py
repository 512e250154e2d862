#!/usr/bin/env python3
"""Prints stdlib/jdk-signatures.txt, from the JDK whose `javac` is on the PATH.

The table has the exported classes of MODULES, and the hidden classes that they inherit from. A class is a line,
followed by an indented line for each public or protected member that the compiler did not make up:

    NAME FLAGS SUPERTYPES [:SIGNATURE] [|PERMITTED SUBCLASSES]
     NAME FLAGS DESCRIPTOR [:SIGNATURE] [^THROWN CLASSES] [=CONSTANT]

Descriptors and generic signatures are those of class files. Except at the start of its own line, a class is written
without its package if no other in the table has that name. Lists are separated by commas, and `-` is an empty list or
no flags. The flags are the letters of the tables below, and `d` for deprecated. A constant is a decimal
integer, a hexadecimal floating-point number or a JSON string. An element of an annotation that has a default has `=`.
"""
import collections
import io
import json
import pathlib
import re
import shutil
import struct
import subprocess
import zipfile
from dataclasses import dataclass

MODULES = ["java.base", "java.logging"]
PUBLIC, PROTECTED, SYNTHETIC = 0x1, 0x4, 0x1000
COMMON_FLAGS = {"p": PUBLIC, "r": PROTECTED, "s": 0x8, "f": 0x10, "a": 0x400}  # static, final, abstract
CLASS_FLAGS = COMMON_FLAGS | {"i": 0x200, "n": 0x2000, "e": 0x4000}  # interface, annotation, enum
FIELD_FLAGS = COMMON_FLAGS | {"e": 0x4000}
METHOD_FLAGS = COMMON_FLAGS | {"v": 0x80}  # variable arity
NUMBER_FORMATS = {3: ">i", 4: ">f", 5: ">q", 6: ">d"}
OTHER_CONSTANT_SIZES = {9: 4, 10: 4, 11: 4, 12: 4, 15: 3, 16: 2, 17: 4, 18: 4, 19: 2, 20: 2}


@dataclass
class Member:
    flags: int
    name: str
    descriptor: str
    attributes: dict[str, bytes]


def shorts(data: bytes) -> tuple[int, ...]:
    return struct.unpack(f">{len(data) // 2}H", data)


class ClassFile:
    def __init__(self, data: bytes) -> None:
        self.input = io.BytesIO(data[8:])
        self.read_pool()
        self.flags = self.short()
        self.name = self.text(self.short())
        superclass = self.short()
        interfaces = [self.short() for _ in range(self.short())]
        self.supers = [self.text(index) for index in [superclass, *interfaces] if index]
        self.members = self.read_members() + self.read_members()
        self.attributes = self.read_attributes()
        nested = shorts(self.attributes.get("InnerClasses", b""))[1:]
        for inner, flags in zip(nested[::4], nested[3::4]):
            if self.text(inner) == self.name:
                self.flags = flags

    def short(self) -> int:
        return int.from_bytes(self.input.read(2), "big")

    def read_pool(self) -> None:
        self.texts: dict[int, str] = {}
        self.links: dict[int, int] = {}
        self.numbers: dict[int, int | float] = {}
        indices = iter(range(1, self.short()))
        for index in indices:
            tag = self.input.read(1)[0]
            if tag == 1:
                modified_utf8 = self.input.read(self.short())
                self.texts[index] = modified_utf8.replace(b"\xc0\x80", b"\0").decode(errors="surrogatepass")
            elif tag in (7, 8):
                self.links[index] = self.short()
            elif tag in NUMBER_FORMATS:
                size = struct.calcsize(NUMBER_FORMATS[tag])
                (self.numbers[index],) = struct.unpack(NUMBER_FORMATS[tag], self.input.read(size))
                if size == 8:
                    next(indices)
            else:
                self.input.read(OTHER_CONSTANT_SIZES[tag])

    def text(self, index: int) -> str:
        return self.texts[self.links.get(index, index)]

    def constant(self, index: int) -> str:
        number = self.numbers.get(index)
        if number is None:
            return json.dumps(self.text(index))
        return number.hex() if isinstance(number, float) else str(number)

    def read_attributes(self) -> dict[str, bytes]:
        attributes = {}
        for _ in range(self.short()):
            name = self.text(self.short())
            attributes[name] = self.input.read(int.from_bytes(self.input.read(4), "big"))
        return attributes

    def read_members(self) -> list[Member]:
        return [
            Member(self.short(), self.text(self.short()), self.text(self.short()), self.read_attributes())
            for _ in range(self.short())
        ]

    def describe(self, flags: int, letters: dict[str, int], types: str, attributes: dict[str, bytes]) -> str:
        """The part of a line between the name and the constant."""
        set_letters = "".join(letter for letter, bit in letters.items() if flags & bit)
        words = [set_letters + "d" * ("Deprecated" in attributes) or "-", types or "-"]
        if "Signature" in attributes:
            words.append(":" + self.text(*shorts(attributes["Signature"])))
        for mark, name in ("^", "Exceptions"), ("|", "PermittedSubclasses"):
            if name in attributes:
                words.append(mark + ",".join(map(self.text, shorts(attributes[name])[1:])))
        return " ".join(words)


def read_module(home: pathlib.Path, module: str) -> tuple[dict[str, ClassFile], set[str]]:
    """Its classes below java and javax, and its exported packages."""
    path = home / "jmods" / f"{module}.jmod"
    description = subprocess.run([home / "bin/jmod", "describe", path], check=True, capture_output=True, text=True)
    exported = {name.replace(".", "/") for name in re.findall(r"^exports (\S+)$", description.stdout, re.M)}
    with zipfile.ZipFile(path) as archive:
        names = [name for name in archive.namelist() if re.fullmatch(r"classes/javax?/.*\.class", name)]
        files = [ClassFile(archive.read(name)) for name in names]
    return {file.name: file for file in files}, exported


def choose(classes: dict[str, ClassFile], exported: set[str]) -> list[ClassFile]:
    def is_visible(name: str) -> bool:
        outer = name.rpartition("$")[0]
        is_reachable = is_visible(outer) if outer else name.rpartition("/")[0] in exported
        return is_reachable and bool(classes[name].flags & (PUBLIC | PROTECTED))

    chosen = [name for name in classes if is_visible(name)]
    for name in chosen:
        chosen.extend(parent for parent in classes[name].supers if parent in classes and parent not in chosen)
    return [classes[name] for name in sorted(chosen)]


def main() -> None:
    home = pathlib.Path(shutil.which("javac") or exit("javac is not on the PATH")).resolve().parent.parent
    classes: dict[str, ClassFile] = {}
    exported: set[str] = set()
    for module in MODULES:
        module_classes, packages = read_module(home, module)
        classes |= module_classes
        exported |= packages
    chosen = choose(classes, exported)
    simple_names = {file.name: file.name.rpartition("/")[2] for file in chosen}
    uses = collections.Counter(simple_names.values())
    short_names = {name: simple for name, simple in simple_names.items() if uses[simple] == 1}

    def shorten(text: str) -> str:
        return re.sub(r"javax?/[\w/$]+", lambda name: short_names.get(name[0], name[0]), text)

    for file in chosen:
        print(file.name, shorten(file.describe(file.flags, CLASS_FLAGS, ",".join(file.supers), file.attributes)))
        for member in sorted(file.members, key=lambda member: (member.name, member.descriptor)):
            if not member.flags & (PUBLIC | PROTECTED) or member.flags & SYNTHETIC:
                continue
            letters = METHOD_FLAGS if member.descriptor.startswith("(") else FIELD_FLAGS
            description = file.describe(member.flags, letters, member.descriptor, member.attributes)
            line = f" {member.name} {shorten(description)}"
            if "ConstantValue" in member.attributes:
                line += " =" + file.constant(*shorts(member.attributes["ConstantValue"]))
            print(line + " =" * ("AnnotationDefault" in member.attributes))


if __name__ == "__main__":
    main()

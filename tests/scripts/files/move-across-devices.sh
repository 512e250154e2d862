#!/bin/bash
# Files.move copies when rename gives EXDEV, which strace injects here.
command -v strace >/dev/null || { echo "this needs strace"; exit 77; }
mvm=$(realpath "$1"); d=$(mktemp -d); trap 'rm -rf "$d"' EXIT; cd "$d" || exit 2
cat > Mv.java <<'J'
import java.nio.file.*; import java.io.*;
public class Mv { public static void main(String[] a) throws Exception { Files.writeString(Path.of("s.txt"), "hi"); Files.deleteIfExists(Path.of("t.txt")); try { Files.move(Path.of("s.txt"), Path.of("t.txt")); System.out.println(Files.readString(Path.of("t.txt"))); } catch (IOException e) { System.out.println(e); } } }
J
out=$(strace -f -o /dev/null -e trace=rename,renameat,renameat2 -e inject=rename,renameat,renameat2:error=EXDEV "$mvm" run Mv.java 2>&1); echo "$out"; [ "$out" = hi ]

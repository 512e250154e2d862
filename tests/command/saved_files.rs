//! A source as people really save it means what a clean one does, or is refused with the cause.

use crate::support::{Scratch, check_all, run};

const PROGRAMS: [(&str, &str); 5] = [
    (
        "java",
        "class A {\n    public static void main(String[] a) {\n        // é\n        System.out.println(\"é😀\");\n    }\n}\n",
    ),
    ("mocca", "class A {\n    public static void main(String[] a) {\n        System.out.println(\"é😀\");\n    }\n}\n"),
    ("god", "String s = \"é😀\" // é\nSystem.out.println(s)\n"),
    ("mc", "-- é\nprint \"é😀\";\n"),
    ("mozz", "# é\nprint(\"é😀\");\n"),
];

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn every_unicode_form_gives_the_same_result() {
    check_all(&PROGRAMS, |(extension, text)| {
        let marked = format!("\u{FEFF}{text}");
        let crlf = text.replace('\n', "\r\n");
        let forms = [
            ("a byte-order mark", marked.clone().into_bytes()),
            ("CRLF", crlf.clone().into_bytes()),
            ("CR", text.replace('\n', "\r").into_bytes()),
            ("no final newline", text.trim_end().into()),
            ("UTF-16LE and CRLF", utf16(&format!("\u{FEFF}{crlf}"), u16::to_le_bytes)),
            ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
            ("UTF-16 without a mark", utf16(text, u16::to_le_bytes)),
            ("a mark before #!", format!("\u{FEFF}#!/usr/bin/env mvm\r\n{crlf}").into_bytes()),
        ];
        let name = format!("my répertoire/a b.{extension}");
        forms.into_iter().try_for_each(|(form, bytes)| {
            let ran = Scratch::with(&name, bytes).mvm(&["run", &name]);
            if ran.stdout == "é😀\n" { Ok(()) } else { Err(format!(".{extension} with {form}: {ran:?}")) }
        })
    });
}

#[test]
fn what_is_not_unicode_is_refused_with_the_cause() {
    let cases: [(&[u8], &str); 4] = [
        (b"print 1;\nprint \"caf\xE9\";", "line 2 is not valid UTF-8 (byte 0xE9)"),
        (b"\xFF\xFEp\0r", "UTF-16"),
        (b"\xFF\xFE\0\0p\0\0\0", "UTF-32"),
        (b"\xCA\xFE\xBA\xBE\0\0\0\x3D", "binary file"),
    ];
    for (bytes, cause) in cases {
        Scratch::with("a.mc", bytes).mvm(&["run", "a.mc"]).expect(2, &["a.mc", cause]);
    }
}

#[test]
fn pasted_typography_is_named() {
    for (extension, text) in PROGRAMS {
        let name = format!("a.{extension}");
        run(&name, &text.replace("\"é😀\"", "“é”")).expect(2, &["curly double quote"]);
        run(&name, &text.replace("\"é😀\"", "\u{A0}\"é\"")).expect(2, &["no-break space"]);
    }
}

//! The C preprocessor, seen through code blocks.

use super::{check_refused_models, compare, output, project, render, writing};
use crate::support::check_all;

/// Each case is definitions, the inside of a block on the next line, and the block's value.
#[track_caller]
fn check_blocks(cases: &[(&str, &str, &str)]) {
    check_all(cases, |(before, inside, value)| {
        compare(&format!("{before}\nsource_code {{{inside}}};"), "@(SOURCE_CODE)", value)
    });
}

#[test]
fn layout() {
    check_blocks(&[
        ("", "a \t b/**/c  // d\n\t\te  \nf", "a b c\n  e\nf"),
        ("", "a\r\n b\r\n", "a\n b\n"),
        ("", "a\n\n\n\n\n\n\n\nb", "a\n\n\n\n\n\n\n\nb"),
        ("", "a\n\n\n\n\n\n\n\n\nb", "a\n#line 11 \"m.moc\"\nb"),
        ("", "a\\\nb \\\n   c", "ab\n\n   c"),
        ("", "\"a\\\nb\\\nc\"\nd", "\"abc\"\n\n\nd"),
        ("", "a /*\n*/ b", "a\n   b"),
        ("", "\n#if 0\nx\n#endif\n#pragma other\n#\ny", "\n\n\n\n\n\ny"),
        ("", "\n#line 40 \"a\\\\b\"\n__LINE__", "\n#line 40 \"a\\\\b\"\n40"),
        ("#define X 1", "it's  X // kept \n", "it's  X // kept \n"),
        ("#define E", "\n    E x\nE y", "\n    x\n y"),
        ("#define F(a) a", "F(1\n2) z", "1 2\n   z"),
    ]);
}

#[test]
fn macros() {
    check_blocks(&[
        ("#define N(x) {# x }", "N( 7)", "{\"7\" }"),
        ("#define S(x) #x", "S( a  +\tb )", "\"a + b\""),
        ("#define S(x) #x", "S(\"q\")", "\"\"q\"\""),
        ("#define C(a, b, c) a ## b ## c", "C(x, , 1) C(, , ) C(1, e, +)|", "x1 1e+|"),
        ("#define V(a, ...) a:__VA_ARGS__", "V(1) V(1, 2,3) V((4,5),6)", "1: 1:2,3 (4,5):6"),
        ("#define V(a, rest...) f(a, ## rest)", "V(1) V(1, 2)", "f(1) f(1, 2)"),
        ("#define A B\n#define B A", "A B", "A B"),
        ("#define F(x) x + F(x)\n#define G F", "G(G(1)) F", "1 + F(1) + F(1 + F(1)) F"),
        ("#define f(a) a*g\n#define g(a) f(a)", "f(2)(9)", "2*9*g"),
        (
            "#define I(x) x",
            "I(a)b I(1)x I(1).I(2) I(-)- I(<)= I(a)\"s\" I(a)+I(1)",
            "a b 1 x 1 . 2 - - < = a \"s\" a+1",
        ),
        ("#define e 0", "1.5e+e .5e e", "1.5e+e .5e 0"),
        ("#define X 1\n#undef X", "X _OC_ __FILE__ __LINE__ linux", "X 1 \"m.moc\" 3 linux"),
        ("#define X 1", "éX “X”", "éX “1”"),
    ]);
}

#[test]
fn conditions() {
    let holding = [
        "1 + 2 * 3 == 7 && (1 << 40) > 0",
        "-1 > 0u && -1 < 0",
        "010 == 8 && 0x1fL == 31 && 'a' == 97 && '\\n' == 10",
        r"L'A' == 65 && u'é' == 233 && U'\U0001F600' == 0x1F600 && u8'a' == 97 && L'\u20ac' == 8364",
        r"'\xff' < 0 && L'\xff' == 255 && L'\xffffffff' < 0 && u'a' - 98 > 0 && 'ab' == 0x6162 && '\0' == 0",
        "defined _OC_ && !defined(NO) && !NO",
        "1 || 1 / 0",
        "0 ? 1 / 0 : ~0 == -1",
    ];
    check_all(&holding, |condition| {
        let model = format!("#if {condition}\nclass Yes {{}};\n#elif 1 / 0\n#else\n#nonsense\n#endif");
        compare(&model, "@(:nth 0 ALL_CLASSES Name)", "Yes")
    });
}

#[test]
fn code_blocks() {
    check_blocks(&[
        ("", r"\x41\n\\\{ \xZ", r"An\{ xZ"),
        ("", r#"'}' '\n' '"' '\x41' "}'\n'""#, r#"'}' '\n' '"' '\x41' "}'n'""#),
        ("", "\n!#if a != b\n !x /!/ *!y \\\\!\n\\!", "\n#if a != b\n !x // *y \\\n!"),
        ("", "/!* } \" *!/ {}", "/* } \" */ {}"),
    ]);
}

#[test]
fn includes() {
    let model = "#define FILE <b.h>\nsource_code {x\n#include \"d/a.h\"\n#include FILE\n#include \"./d/a.h\"\ny};";
    let scratch = project(model, writing("@(SOURCE_CODE)"));
    scratch.write("d/a.h", "#pragma once\n#include \"b.h\"\n");
    scratch.write("d/b.h", "__FILE__");
    scratch.write("b.h", "not beside the model");
    scratch.write("i/b.h", "\n__FILE__\n");
    scratch.mvm(&["moc", "-Inone", "m.moc", "-I", "i"]).success();
    let expected = [
        "x",
        "#line 1 \"d/a.h\"",
        "",
        "#line 1 \"d/b.h\"",
        "\"d/b.h\"",
        "#line 3 \"d/a.h\"",
        "#line 4 \"m.moc\"",
        "#line 1 \"i/b.h\"",
        "",
        "\"i/b.h\"",
        "#line 5 \"m.moc\"",
        "",
        "y",
    ];
    assert_eq!(output(&scratch).lines().collect::<Vec<_>>(), expected);
}

#[test]
fn a_warning_does_not_stop_it() {
    render(&project("\n#warning old  model", writing(""))).expect(0, &["old model", "m.moc:2"]);
}

#[test]
fn optional_text() {
    check_blocks(&[
        (
            "#define E\n#define F(a, ...) f(a __VA_OPT__(,) __VA_ARGS__)",
            "F(1) F(1,) F(1, E) F(1, 2)",
            "f(1 ) f(1 ) f(1 ) f(1 , 2)",
        ),
        ("#define F(a, ...) x ## __VA_OPT__(a y) ## z", "F(1) F(1, 2) F(, 2)", "xz x1 yz x yz"),
        ("#define N 5\n#define F(...) x ## __VA_OPT__(__VA_ARGS__)", "F(N) F()", "x5 x"),
        ("#define F(a, ...) #__VA_OPT__(a  (b))", "F(1) F(1, 2)", "\"\" \"1 (b)\""),
        ("#define F(...) __VA_OPT__(a)b", "F() F(1)", "b a b"),
        ("#define F(a) __VA_OPT__(a)", "F(1)", "__VA_OPT__(1)"),
    ]);
}

#[test]
fn groups_chosen_by_what_is_defined() {
    let choice =
        |first: &str| format!("{first}\n#define X 1\n#elifndef _OC_\n#define X 2\n#elifdef _OC_\n#define X 3\n#endif");
    check_blocks(&[
        (&choice("#if 1"), "X", "1"),
        (&choice("#if 0"), "X", "3"),
        (&choice("#undef _OC_\n#if 0"), "X", "2"),
    ]);
}

#[test]
fn has_include_looks_where_include_does() {
    let model = "#define NAME <d/b.h>\n#define d no\n#define HAS(file) __has_include(file)
        #if defined(__has_include) && HAS(\"a.h\") && __has_include(<d/b.h>) && !__has_include(<a.h>)
        #undef d
        #if __has_include(NAME) && !__has_include(\"i\")
        source_code {__has_include(x)};
        #endif
        #endif";
    let scratch = project(model, writing("@(SOURCE_CODE)"));
    scratch.write("a.h", "#error not to be included");
    scratch.write("i/d/b.h", "");
    scratch.mvm(&["moc", "m.moc", "-Ii", "--depfile", "deps"]).success();
    assert_eq!(output(&scratch), "__has_include(x)\n");
    assert!(scratch.read("deps").ends_with(b"a.h:\ni/d/b.h:\n"));
}

#[test]
fn what_never_ends_is_refused() {
    let doubling = |body: fn(u32) -> String| (0..60).map(body).collect::<String>();
    check_refused_models(&[
        ("#include \"./m.moc\"\n#include \"m.moc\"", 1, "includes itself"),
        (&(doubling(|n| format!("#define M{n} M{0} M{0}\n", n + 1)) + "#define M60\nM0"), 62, "`M0`"),
        (&(doubling(|n| format!("#define M{n}(x) M{}(x ## x)\n", n + 1)) + "M0(a)"), 61, "`M0`"),
        (&format!("#define F(x) x\n{}{}", "F(".repeat(200_000), ")".repeat(200_000)), 2, "`F`"),
        (&format!("#if {}", "(".repeat(200_000)), 1, "nested"),
    ]);
}

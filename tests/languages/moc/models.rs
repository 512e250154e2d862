//! The model language, and the nodes that it gives.

use super::{check_outputs, check_refused_models, compare, output, project, render, writing};
use crate::support::check_all;

#[test]
fn integers() {
    let cases = [
        ("1 + 2 * 3 - 8/2 % 3", "6"),
        ("1 << 4 | 3 & 2", "18"),
        ("-K>>1", "-4"),
        ("K/2-1", "2"),
        ("0x7FFFFFFF + 1", "-2147483648"),
        ("4294967297", "1"),
        ("0 && 1 / 0 || 5", "1"),
    ];
    check_all(&cases, |(expression, value)| {
        compare(&format!("constant K = 7; constant X = {expression};"), "@(:nth 1 ALL_CONSTANTS Value)", value)
    });
}

#[test]
fn nodes() {
    let model = "type int { [[ size {4} ]]; }; type T {}; typedef Late a/b.c;
        struct S { T x[0]; [[ note {n} ]]; type T y[2], key k value \"a\\b\"; };
        enum E { A = -2, B, C.d = 5 };
        class Late { S s; a/b.c r; method integer m(S s [[ in {1} ]], Late l) [[ k {S} ]] throws T, Late; };
        class S {};";
    let first_class = |lines: &str| format!("@{{foreach c in ALL_CLASSES\n@{{if first c\n{lines}\n@}}\n@}}");
    let method = |lines: &str| first_class(&format!("@{{foreach m in operations\n{lines}\n@}}"));
    check_outputs(
        model,
        &[
            ("@(Name) @(TypeCode) @(TypeString) @(IsType) [@(code)] @(code.Lineno)", "GLOBAL 0 N/A 0 [] 1"),
            ("@(:format-list ::foreach t in ALL_TYPES : @(Name),)", "STRING,INTEGER,BOOLEAN,REAL,int,T,a/b.c,S,E,"),
            ("@(:nth 6 ALL_TYPES TypeDefString.IsClass) @(:nth 6 ALL_TYPES TypeCode)", "1 1005"),
            ("@(:nth 7 ALL_TYPES note) @(:nth 7 ALL_TYPES fields.y) [@(:nth 7 ALL_TYPES fields.z,no)]", "n y []"),
            ("@(:nth 5 ALL_TYPES properties.x,no list) @(:nth 5 ALL_TYPES Header)", "no list Gen/m.h"),
            ("@(:nth 8 ALL_TYPES enumentries.B.CalculatedValue) @(:nth 8 ALL_TYPES enumentries.C.d)", "-1 = 5"),
            ("@(:nth 0 ALL_MODULES m) @(:nth 0 ALL_MODULES Key)", "m.moc m"),
            (
                &first_class("@(:nth 0 fields Type.IsType) @(:nth 0 fields TypeString) @(:? HasParents, none)"),
                "1 N/A none",
            ),
            (&method("@(ReturnType.Type.size) @(k.Type.IsType) @(k.Class.IsClass) @(IsAggregate)"), "4 1 1 0"),
            (&method("@(:nth 0 in-arguments Type.IsType) @(:nth 1 in-arguments Type.TypeCode)"), "1 1000"),
            (&method("@(:nth 1 error-arguments Name) @(:length out-arguments) @(in-arguments.l)"), "Late 0 l"),
            (&method("@(:format-list ::foreach n in annotations : @(Name)@(Lineno))"), "ReturnType4k4"),
        ],
    );
}

#[test]
fn positions() {
    let model = "#define M(x) class x {};\nconstant\nK\n= 1;\nM(\nA)\n#line 50 \"v.idl\"\nenum E {\nX\n};\n\
                 class B { [[ a\n{1} ]]; key b value\nw; method\nreal\nf(); };";
    check_outputs(
        model,
        &[
            ("@(:nth 0 ALL_CONSTANTS Lineno) @(:nth 0 ALL_CLASSES Lineno)", "3 5"),
            ("@(:nth 4 ALL_TYPES Filename) @(:nth 4 ALL_TYPES enumentries.X.CalculatedValue.Lineno)", "v.idl 51"),
            ("@(:nth 1 ALL_CLASSES a.Lineno) @(:nth 1 ALL_CLASSES b.Lineno)", "54 55"),
            ("@{foreach c in ALL_CLASSES\n@{foreach m in methods\n@(ReturnType.Lineno) @(Lineno)\n@}\n@}", "56 57"),
        ],
    );
}

#[test]
fn inheritance() {
    let model = "interface R { [[ up {r} ]]; method void f(); method void f(real x); }; class P : R { real p; };
                 class Q : R { [[ up {q} ]]; real q; }; class C : P, Q {}; class D : C { method void f(); };";
    let class = |name: &str, line: &str| {
        format!("@{{foreach c in ALL_CLASSES\n@{{if string-equal @(Name) {name}\n{line}\n@}}\n@}}")
    };
    let names = |list: &str| format!("@(:format-list ::foreach x in {list} : @(Name))");
    check_outputs(
        model,
        &[
            (&class("C", &names("all-parents inherited-fields inherited-operations")), "RPQpqf"),
            (&class("D", &names("all-parents inherited-properties inherited-methods")), "RPQCpq"),
            (&class("D", "@(up) @(all-parents.Q) @(:? all-parents.D, no) [@(inherited-properties.z)]"), "r Q no []"),
            (&class("D", "@(:if is-a R && ! is-a Interface :then yes)"), "yes"),
        ],
    );
}

#[test]
fn a_long_line_of_descent() {
    let classes: String = (1..20_000).map(|n| format!("class C{n} : C{} {{ real p{n}; }};\n", n - 1)).collect();
    let model = format!("class C0 {{ [[ root {{found}} ]]; }};\n{classes}");
    compare(&model, "@(:nth 19999 ALL_CLASSES root)", "found").unwrap();
}

#[test]
fn members_of_long_lists() {
    let entries: String = (0..20).map(|n| format!("E{n}, ")).collect();
    let properties: String = (0..20).map(|n| format!("real p{n}; ")).collect();
    let model = format!("enum E {{ {entries} E3 = 99, a.b }}; class A {{ {properties} }};");
    let entry = |path: &str| format!("@(:nth 4 ALL_TYPES enumentries.{path}.CalculatedValue)");
    check_outputs(
        &model,
        &[
            (&["E3", "E19", "a.b", "E20"].map(entry).join("|"), "3|19|100|"),
            ("@(:nth 0 ALL_CLASSES properties.p19)|@(:nth 0 ALL_CLASSES fields.E3)", "p19|"),
        ],
    );
}

#[test]
fn an_empty_model_is_one() {
    compare("", "@(:length ALL_CLASSES)", "0").unwrap();
}

#[test]
fn an_expression_has_a_greatest_depth() {
    check_refused_models(&[(&format!("constant K = {};", "(".repeat(200_000)), 1, "nested")]);
}

#[test]
fn a_byte_of_a_legacy_code_page_is_named() {
    render(&project(b"class \xE9 {};", writing(""))).expect(2, &["m.moc:1:7", "the byte 0xE9"]);
}

#[test]
fn only_direct_parents_are_parents() {
    let model = "class A {}; class B : A {}; class C : B {};";
    let lines = "@(:format-list ::foreach c in ALL_CLASSES : @(:? parents.A,-)@(:? all-parents.A,-)|)";
    compare(model, lines, "--|AA|-A|").unwrap();
}

#[test]
fn the_constants_of_programs_have_the_values_that_java_gives_them() {
    let fields = [
        ("long", "1_000L", "1000"),
        ("long", "-0x10L", "-16"),
        ("long", "0xFFFFFFFFFFFFFFFFL", "-1"),
        ("long", "24 * 60 * 60 * 1000L * 365", "31536000000"),
        ("long", "1 << 33", "2"),
        ("long", "Long.MIN_VALUE >>> 62", "2"),
        ("int", "-1 >>> 28 | 0b10000 | 0_40", "63"),
        ("int", "Integer.MAX_VALUE + 1", "-2147483648"),
        ("int", "(byte) 200 + 'a' + (int) 2.9", "43"),
        ("int", "Later.BASE + INHERITED + IMPORTED", "111"),
        ("int", "~7 % 3 < 0 ? 1 : 2", "1"),
        ("double", "1.50", "1.50"),
        ("double", "1_000.5d", "1000.5"),
        ("double", "1 / 2 + 1 / 4.0", "0.25"),
        ("float", "0.1f", "0.1"),
        ("char", "'x'", "'x'"),
        ("boolean", "!(1 > 2) && true", "true"),
        ("String", "\"v\" + Later.BASE + '.' + 2L", "v100.2"),
        ("int", "1 / 0", ""),
        ("int", "Math.abs(1)", ""),
        ("int", "K.LOOP", ""),
    ];
    let declarations: String =
        fields.iter().enumerate().map(|(n, (ty, value, _))| format!("static final {ty} F{n} = {value};\n")).collect();
    let scratch = project("", writing("@{foreach k in ALL_CONSTANTS\n@(Name)=@(Value)\n@}"));
    let class = format!("class K implements Base {{ static final int LOOP = LOOP + 1; {declarations} }}");
    scratch.write("K.java", format!("import static p.Later.IMPORTED;\n{class}"));
    scratch.write(
        "Later.java",
        "interface Base { int INHERITED = 10; } interface Later { int BASE = 100, IMPORTED = 1; }",
    );
    scratch.mvm(&["moc", "K.java", "Later.java"]).success();
    let constants = fields.iter().enumerate().filter(|(_, (.., text))| !text.is_empty());
    let expected: String = constants.map(|(n, (.., text))| format!("F{n}={text}\n")).collect();
    assert_eq!(output(&scratch), expected + "INHERITED=10\nBASE=100\nIMPORTED=1\n");
}

#[test]
fn enum_entries_and_annotations_take_constant_expressions() {
    let entries = "@(:format-list ::foreach e in enumentries : @(CalculatedValue),)";
    let lines = format!("@{{foreach t in ALL_TYPES\n@{{if @(IsEnum)\n{entries} @(Size) @(Size.unit)\n@}}\n@}}");
    let scratch = project("", writing(&lines));
    let source = "@Size(value = 4 * 1_024L, unit = Units.BYTE) enum E {
        A(1 << 3), B, C(Bits.TOP | 1), D(1L << 40), F; interface Bits { int TOP = 0x80; } }";
    scratch.write("E.java", source);
    scratch.mvm(&["moc", "E.java"]).success();
    assert_eq!(output(&scratch), "8,9,129,1099511627776,1099511627777, 4096 Units.BYTE\n");
}

#[test]
fn programs_and_models_share_one_model() {
    let lines = "@{foreach c in ALL_CLASSES\n@{foreach p in inherited-properties properties\n\
                 @(c::Name).@(Name) @(:? Type.sql, -)\n@}\n@}";
    let scratch = project("type String { [[ sql {TEXT} ]]; }; type long { [[ sql {BIGINT} ]]; };", writing(lines));
    scratch.write("A.java", "class A extends B { String name; A next; }");
    scratch.write("B.mocca", "class B { long id; }");
    scratch.mvm(&["moc", "m.moc", "A.java", "B.mocca"]).success();
    assert_eq!(output(&scratch), "A.id BIGINT\nA.name TEXT\nA.next -\nB.id BIGINT\n");
}

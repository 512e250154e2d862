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
fn an_empty_model_is_one() {
    compare("", "@(:length ALL_CLASSES)", "0").unwrap();
}

#[test]
fn faults() {
    check_refused_models(&[
        ("class A {}\nclass B {};", 2, "add `;` after this"),
        ("clas A {};", 1, "did you mean `class`"),
        ("class A { integer value; };", 1, "`value` is reserved"),
        ("type private;", 1, "`private`"),
        ("class A : A {};", 1, "unknown class `A`"),
        ("type T;\nclass A : T {};", 2, "`T` is a type"),
        ("class A {};\nclass B { A a; };", 2, "`A` is a class"),
        ("class A { Later x; };\ntype Later;", 1, "`Later`"),
        ("class A { strng x; };", 1, "did you mean `string`"),
        ("class A { method void f() throws Oops; };", 1, "`Oops`"),
        ("class A { real x; };\nclass B : A {};\nclass C : B { real x; };", 3, "`A` already has a property `x`"),
        ("struct S { real x;\nreal x; };", 2, "`x`"),
        ("constant K = 1;\nconstant K = 2;", 2, "already a constant"),
        ("type K;\nconstant K = 2;", 2, "already a type"),
        ("constant K = J;", 1, "`J`"),
        ("constant K = 1 / 0;", 1, "division by zero"),
        ("constant K = 1.5;", 1, "`1.5`"),
        ("enum E { A, };", 1, "`}`"),
        ("\nsource_code { {\n};", 2, "never closed"),
        ("type T { Header “t.h”; };", 1, "curly double quote"),
        ("class\u{a0}A {};", 1, "no-break space"),
        (&format!("constant K = {};", "(".repeat(200_000)), 1, "nested"),
    ]);
}

#[test]
fn one_run_reports_several_faults() {
    let model = "class A { real; real ok; method f; };\ntype 5;\nclass B {};";
    render(&project(model, writing(""))).expect(2, &["m.moc:1:15", "m.moc:1:34", "m.moc:2:6"]);
}

#[test]
fn programs_and_models_share_one_model() {
    let lines = "@{foreach c in ALL_CLASSES\n@{foreach p in inherited-properties properties\n@(c::Name).@(Name) @(:? Type.sql, -)\n@}\n@}";
    let scratch = project("type String { [[ sql {TEXT} ]]; }; type long { [[ sql {BIGINT} ]]; };", writing(lines));
    scratch.write("A.java", "class A extends B { String name; A next; }");
    scratch.write("B.mocca", "class B { long id; }");
    scratch.mvm(&["moc", "m.moc", "A.java", "B.mocca"]).success();
    assert_eq!(output(&scratch), "A.id BIGINT\nA.name TEXT\nA.next -\nB.id BIGINT\n");

    scratch.write("B.mocca", "class B extends A {}");
    scratch.mvm(&["moc", "A.java", "B.mocca"]).expect(2, &["B.mocca:1", "inherits from itself"]);
}

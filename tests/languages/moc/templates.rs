//! Directives, conditions, lookup and formatters.

use super::{check_outputs, compare, output, project, render, writing};
use crate::support::{check_all, files_below};

const MODEL: &str =
    "header_code {h}; class A { [[ doc {about} ]]; [[ sum {1 + 2} ]]; [[ code.x {@(Name)} ]]; [[ none {} ]];
                     real x; real y, [[ doc {own} ]]; };";

/// Checks lines that run inside a loop `c` whose one item is the class `A`.
#[track_caller]
fn check_in_class(cases: &[(&str, &str)]) {
    check_all(cases, |(lines, expected)| {
        compare(MODEL, &format!("@{{foreach c in ALL_CLASSES\n{lines}\n@}}"), expected)
    });
}

#[test]
fn lines() {
    check_outputs(
        "",
        &[
            ("@@a \\@ \\\\@ b@@", "@a @ \\@ b@"),
            ("a @\\\r\n  b\r\nc", "a   b\r\nc"),
            ("@{if(1)\r\nyes\r\n@|else\r\nno\r\n@}\r\n.", "yes\r\n."),
            ("@{\tif 0\n@> nonsense\n@|  else if 0\n@|  else if 2\nthird\n@|else\nfourth\n@} any text", "third"),
            ("@( Name )@(:up1 (a(b)c))", "GLOBAL(a(b)c)"),
            ("@(OUTPUT_FILENAME) @(OUTPUT_LINENO)\n@(OUTPUT_LINENO) @(OUTPUT_NEXT_LINENO)", "./out 1\n2 3"),
        ],
    );
}

#[test]
fn blocks_nest_without_limit() {
    compare("", &format!("{}deep\n{}", "@{if 1\n".repeat(20_000), "@}\n".repeat(19_999) + "@}"), "deep").unwrap();
}

#[test]
fn formatters_nest_to_the_limit() {
    compare("", &format!("{}x{}", "@(:up ".repeat(10_000), ")".repeat(10_000)), "X").unwrap();
}

#[test]
fn conditions_mean_the_same_compiled_or_substituted() {
    let holding = [
        "2 + 3 * 4 == 14 && 7 / 2 == 3 && -7 % 3 == -1 && (8)/2 == 4",
        "1 < 2 == 1 && 2 <= 2 && 3 > 2 && 3 >= 3 && 1 != 2",
        "(6 & 3 ^ 1 | 8) == 11 && ~0 == -1 && +1 && !0 + 1 == 2",
        "2147483647 + 1 < 0 && (-2147483647 - 1) / -1 < 0",
        "1 || 1 / 0",
        "(exists doc) + (exists \"c::doc\") + (exists ::HEADER_CODE) + (2 && 3) == 4",
        "! exists none && ! exists absent && ! exists nobody::doc",
        "empty methods && ! empty properties && ! empty in-arguments && empty ::ALL_CONSTANTS",
        "string-equal a-b.c \"a-b.c\" && string-equal 12 \"12\" && ! string-equal \"\" x",
        "is-a A && var c is-a A && is-from-current-module",
        "first && last && first c && last nobody",
    ];
    check_all(&holding, |condition| {
        let lines =
            format!("@{{foreach c in ALL_CLASSES\n@(:if {condition} :then a)@(:if @(:low)({condition}) :then b)\n@}}");
        compare(MODEL, &lines, "ab")
    });
    check_in_class(&[("@(:if @(sum) * 2 == 5 :then text first)", "text first")]);
}

#[test]
fn lookup() {
    check_in_class(&[
        ("@(code.x) @(HEADER_CODE.Key) [@(doc.absent)] [@(doc.Type.Name)]", "@(Name) HEADER_CODE [] []"),
        (
            "@{foreach p in properties\n@(doc) @(:? p::doc, -) @(c::doc) @(properties.x)\n@}",
            "about - about x\nown own about x",
        ),
        ("@{foreach c in properties\n@(c::Name)@(:if is-a A && is-a y :then !)\n@}", "x\ny!"),
        (
            "@{foreach n in annotations\n@{if first\n@(doc) @(Value) @(:if is-a doc :then no :else pairs never)\n@}\n@}",
            "about about pairs never",
        ),
        ("@> set Name = other\n@(Name) @(:length annotations)", "A 5"),
    ]);
}

#[test]
fn set() {
    let many: String = (0..20).map(|n| format!("@> set k{n}.a = {n}\n")).collect();
    check_in_class(&[
        ("@>set a=2*(3+4)\n@> set b = /x/y-1.h\n@> set c = \" s \"\n@(a) @(b) [@(c)]", "14 /x/y-1.h [ s ]"),
        ("@> set @(Name)-key = 1\n@(A-key)", "1"),
        ("@> set doc = new\n@(doc) [@(doc.Filename)] @(doc.Lineno) @(:nth 0 annotations Value)", "new [] 0 new"),
        ("@> set ::HEADER_CODE = mine\n@> set ::n = 1\n@(HEADER_CODE) @(:length ::annotations)", "mine 1"),
        ("@{foreach n in annotations\n@> set c::more-@(Name) = 1\n@}\n@(:length annotations)", "8"),
        ("@> set file::k = outer\n@{open other\n@> set file::k = inner\n@}\n@(file::k)", "outer"),
        (
            &format!("{many}@> set k3 = later\n@> set k19.a = last\n@(k3.a) @(k3) @(k19.a) @(k12.a.Key)"),
            "3 later last k12.a",
        ),
    ]);
}

#[test]
fn formatters() {
    check_in_class(&[
        (
            "@(:snake-case aB_cDE f)|@(:camelCase __ABc_d)|@(:PascalCase x2yZ)|@(:upp ab Cd)|@(:upp)",
            "a_b_c_de f|abcD|X2yZ|AB_Cd|",
        ),
        ("@(:up é@(:if 1 :then  a ))|@(:low @(:if 1 :then  A))|@(:up1-a)", "é A |a|-a"),
        ("ab@(:fill 4)|@(:f 2)|\t@(:f 16)|", "ab  ||\t  |"),
        ("é@(:if 1 :then abc@(:fill 4))|", "éabc  |"),
        ("@(:if 0 :then @(absent):else \\:else (:else x) :elsey)", "\\:else (:else x) :elsey"),
        ("[@(:if 1 :then)][@(:if 1 :then a :else)][@(:if 0 :then a :else  b )]", "[][a ][ b ]"),
        ("@(:? c::doc:no)|@(:?none,  a:b )|@(:? absent:@(Name),)|@(:? absent)|", "about|a:b |A,||"),
        ("@(:len c::fields)@(:length absent)@(:length no::fields)", "200"),
        ("@(:nth 0 fields doc, @(x))|@(:nth 1 fields doc ,no)|@(:nth 9 fields Name)|", " @(x)|own||"),
        ("f(@(:format-list:suffix-sep = '\\:':foreach p in fields:@(Name)\\:))", "f(x::\n  y:)"),
        ("@(:format-list : prefix-sep='+' :foreach m in methods : m : foreach p in fields : @(:? p::doc))", "\n+own"),
        (
            "..@(:up a@(:format-list : suffix-sep=',' :foreach p in fields : @(Name)@(:if last p :then !)))",
            "..AX,\n  Y!",
        ),
        ("@(:g s a) @(:g s default b) @(:g  s a ) @(:g t b)", "10 11 10 10"),
    ]);
}

#[test]
fn faults_in_the_structure_are_refused() {
    let cases = [
        ("@{open a\n@!x\n@}", 2, "`@!x`"),
        ("@{while 1\n@}", 1, "`while`"),
        ("@{foreach in ALL_TYPES\n@}", 1, "foreach NAME in LIST"),
        ("@{foreach t in\n@}", 1, "foreach NAME in LIST"),
        ("@{open \n@}", 1, "needs a path"),
        ("@{if 1\n@|elif 1\n@}", 2, "`elif 1`"),
        ("@{if 1\n@{open a\n@|else\n@}\n@}", 3, "not directly in an `if`"),
        ("@{if 1\n@}\n@}", 3, "closes no block"),
        ("@# a@\\\nb\n@{if 1\n@{if 0\n@}", 3, "never closed"),
        ("@{if 1\n@}\n \t\nstray", 4, "`stray`"),
        ("@# nothing\n", 1, "no block"),
    ];
    check_all(&cases, |(template, line, text)| {
        render(&project("", template)).compare(2, &[&format!("moc.tpl:{line}:"), text])
    });
}

#[test]
fn other_faults_count_only_when_reached() {
    let cases = [
        ("a@b", "`@b`"),
        ("@(Name", "without its `)`"),
        ("@(Nmae)", "did you mean `Name`"),
        ("@(it::Name)", "`it`"),
        ("@(K)", "`K`"),
        ("@(:upper x)", "`upper`"),
        ("@(:fill 201)", "`201`"),
        ("@(:if 1 then x)", ":then"),
        ("@(:nth x ALL_TYPES Name)", "INDEX"),
        ("@(:format-list : suffix-sep=, :foreach t in ALL_TYPES : x)", "single quotes"),
        ("@(:g only)", "`only`"),
        ("@(:g s part item)", "`part`"),
        ("@{if @(Name)\n@}", "`GLOBAL`"),
        ("@{if 1 +\n@}", "found nothing"),
        ("@{if 1 / 0\n@}", "division by zero"),
        ("@{if @(IsType) % 0\n@}", "division by zero"),
        ("@{if string-equal “a” a\n@}", "curly double quote"),
        ("@{foreach p in properties\n@}", "no list `properties`"),
        ("@{foreach p in ::ALL_TYPES\n@}", "`::ALL_TYPES`"),
        ("@> shout", "`shout`"),
        ("@> set it::k = 1", "`it`"),
        ("@> set k = two words", "`two`"),
        ("@> set k", "KEY = VALUE"),
        ("@> error no @(Name)", "no GLOBAL"),
        ("@{open /dev/null\n@}", "absolute"),
        ("@{open a/../../b\n@}", "leaves the output folder"),
        ("@{open @(code)\n@}", "does not name a file"),
        (&format!("@{{if {}\n@}}", "(".repeat(200_000)), "nested"),
        (&format!("{}{}", "@(:up ".repeat(200_000), ")".repeat(200_000)), "nested"),
    ];
    check_all(&cases, |(lines, text)| {
        let scratch = project("constant K = 1;", writing(lines));
        render(&scratch).compare(1, &["moc.tpl:2:", text]).map_err(|mismatch| format!("{lines:.80}: {mismatch}"))?;
        assert_eq!(files_below(scratch.path()).len(), 2, "{lines:.80} left a file");
        compare("", &format!("@{{if 0\n{lines}\n@}}\nfine"), "fine")
    });
}

#[test]
fn a_fault_on_a_continued_line_is_reported_there() {
    render(&project("", writing("one @\\\ntwo @(three)"))).expect(1, &["moc.tpl:3:7", "`three`"]);
}

#[test]
fn warnings_and_messages() {
    let scratch = project("", writing("@> warning odd @(Name)\n@> message for @(MODULE)\ndone"));
    let ran = render(&scratch);
    assert_eq!(ran.stderr, "moc.tpl:2: warning: odd GLOBAL\n");
    assert_eq!(ran.success(), "moc.tpl:3: for m\n");
    assert_eq!(output(&scratch), "done\n");
}

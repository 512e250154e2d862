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
fn a_value_that_is_more_than_an_operand_is_parsed_with_the_rest() {
    let variables = "@> set n = -7\n@> set op = \"<\"\n@> set w = doc\n@> set two = \"a a\"\n@> set pad = \" 08 \"";
    let cases = [
        ("@(:if @(n) * -@(n) == -49 && 1@(IsClass) == 11 && @(pad) == 8 :then y)", "y"),
        ("@(:if @(n) @(op) 0 && @(sum) == 3 && string-equal @(two) :then y)", "y"),
        ("@(:if exists @(w) && exists c::@(w) && is-a \"@(Name)\" && first @(none) && last @(w) :then y)", "y"),
        ("@(:if string-equal @(w)-@(Name) doc-A && ! string-equal \"@(w)\" \"@(w)@@\" :then y)", "y"),
        ("@(:if @(IsClass) || 1 / @(IsType) :then y)", "y"),
        ("@(:if @(:if @(n) < 0 :then @(IsClass):else 0) + @(:length fields) == 3 :then y)", "y"),
        (
            "@> set a = @(n)-1\n@> set b = @(w)-1\n@> set c = @(n)/2\n@> set d = @(w)/2\n@(a) @(b) @(c) @(d)",
            "-8 doc-1 -3 doc/2",
        ),
        (
            "@> set a = @(pad)\n@> set b = @(sum) * 2\n@> set c = @(none) + 1\n@> set d = @(sum)\n@(a) @(b) @(c) @(d)",
            "8 5 1 3",
        ),
    ];
    check_all(&cases, |(lines, expected)| {
        compare(MODEL, &format!("@{{foreach c in ALL_CLASSES\n{variables}\n{lines}\n@}}"), expected)
    });
}

/// Only the host's parser quotes the expression that it fails on, which tells the two apart.
#[test]
fn the_host_parses_only_what_a_value_gives_its_structure() {
    let cases = [
        ("@(:if @(IsClass) / -@(IsType) :then)", false),
        ("@(:if (string-equal @(Name) \"@(sum)\" || exists c::@(Name)) / 0 :then)", false),
        ("@> set n = 1 / 0", false),
        ("@> set @(Name) = @(IsClass)/@(IsType)", false),
        ("@(:if @(sum) / 0 :then)", true),
        ("@(:if 1 @(:low /) 0 :then)", true),
        ("@> set n = @(sum) / 0", true),
    ];
    check_all(&cases, |&(line, is_parsed)| {
        let ran = render(&project(MODEL, writing(&format!("@{{foreach c in ALL_CLASSES\n{line}\n@}}"))));
        assert_eq!(ran.stderr.contains("the expression is"), is_parsed, "{line}");
        ran.compare(1, &["division by zero"])
    });
}

#[test]
fn a_value_with_quotes_stays_text() {
    let model = r#"header_code {say "hi"}; source_code {a" || string-equal a "a}; header_end_code {"quoted"};"#;
    check_outputs(
        model,
        &[
            ("@> set k = \"<@(HEADER_CODE)>\"\n@> set l = @(HEADER_CODE)\n@(k) @(l)", r#"<say "hi"> say "hi""#),
            ("@> set k = \"@(HEADER_END_CODE)\"\n@> set l = @(HEADER_END_CODE)\n@(k) @(l)", r#""quoted" quoted"#),
            (r#"@(:if string-equal "@(HEADER_CODE)" "@(:low @(HEADER_CODE))" :then same)"#, "same"),
            ("@(:if string-equal @(HEADER_CODE) @(HEADER_CODE) && ! string-equal @(code) x :then same)", "same"),
            (r#"@(:if string-equal "@(SOURCE_CODE)" x :then same:else other)"#, "other"),
            // The test's name is a value here, so the host parses all of it.
            (r#"@(:if @(:low string-equal) "@(SOURCE_CODE)" x :then same:else other)"#, "other"),
            (r#"@(:if @(:low string-equal) "@(HEADER_CODE)" "@(HEADER_CODE)" :then same)"#, "same"),
        ],
    );
}

#[test]
fn a_quote_can_be_written_in_a_word() {
    check_outputs(
        r#"header_code {say "hi"};"#,
        &[
            (r#"@(:if string-equal "@(HEADER_CODE)" "say \"hi\"" :then same)"#, "same"),
            (r#"@(:if @(:low string-equal) "say \"hi\"" "@(HEADER_CODE)" :then same)"#, "same"),
            (r#"@(:if string-equal "\"" "'" :then same:else other)"#, "other"),
            ("@> set k = \"\\\"@(HEADER_CODE)\\\"!\"\n@(k)", r#""say "hi""!"#),
            // These can be read without escapes, and so have none.
            ("@> set k = \"C:\\\"\n@(k)", r"C:\"),
            (r#"@(:if string-equal "a\" "a\" :then same)"#, "same"),
        ],
    );
}

#[test]
fn escapes() {
    check_outputs(
        r#"header_code {\"a\'\\\x0a\x09\x01\x37??/ <&> é😀 $x};"#,
        &[
            ("@(:c-string @(HEADER_CODE))", r#"\"a'\\\n\t\0017?\?/ <&> \303\251\360\237\230\200 $x"#),
            ("@(:java-string @(HEADER_CODE))", r#"\"a'\\\n\t\u00017??/ <&> \u00e9\ud83d\ude00 $x"#),
            ("@(:json @(HEADER_CODE))", r#"\"a'\\\n\t\u00017??/ <&> é😀 $x"#),
            ("@(:html @(HEADER_CODE))", "&quot;a&#39;\\\n\t\x017??/ &lt;&amp;&gt; é😀 $x"),
            ("@(:sql @(HEADER_CODE))", "\"a''\\\n\t\x017??/ <&> é😀 $x"),
            ("@(:shell @(HEADER_CODE)) @(:shell)", "'\"a'\\''\\\n\t\x017??/ <&> é😀 $x' ''"),
        ],
    );
}

#[test]
fn replace() {
    check_outputs(
        r#"header_code {a.b\x0a"c" (d)};"#,
        &[
            (r#"@(:replace . :: a.b.c)|@(:replace aa a aaaaa)|@(:replace x "" @(code))|"#, "a::b::c|aaa||"),
            (r#"@(:replace ")" "]" @(:replace "(" [ f(x)))|@(:replace @(Name) ":)" @(Name))"#, "f[x]|:)"),
            (r#"@(:if 1 :then @(:replace x "\")" x))@(:up @(:replace x "(" ax))"#, "\")A("),
            (r#"@(:replace "\n" "\n * " @(HEADER_CODE))"#, "a.b\n * \"c\" (d)"),
            (r#"@(:replace "\"" "" @(:replace " \x28" @(:low @(Name)) @(HEADER_CODE)))"#, "a.b\ncglobald)"),
        ],
    );
}

#[test]
fn a_text_cannot_grow_without_bound() {
    let step = format!("@> set x = \"@(:replace x {} @(x))\"\n", "x".repeat(20_000));
    render(&project("", writing(&format!("@> set x = x\n{step}{step}")))).expect(1, &["moc.tpl:4", "256 MiB"]);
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
            "@{foreach n in annotations\n@{if first\n\
                 @(doc) @(Value) @(:if is-a doc :then no :else pairs never)\n@}\n@}",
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

/// The cases of a topic of snapshots, less its frame and those with several files.
fn cases_of(topic: &'static str) -> Vec<&'static str> {
    topic.trim_end().split("\n---\n").skip(1).filter(|case| !case.contains("\n== ")).collect()
}

#[test]
fn faults_in_the_structure_are_refused_before_rendering() {
    let cases = cases_of(include_str!("../../diagnostics/moc/structure.txt"));
    check_all(&cases, |template| render(&project("", template)).compare(2, &["moc.tpl:"]));
}

#[test]
fn other_faults_count_only_when_reached() {
    let deep_condition = format!("@{{if {}\n@}}", "(".repeat(200_000));
    let deep_formatters = format!("{}{}", "@(:up ".repeat(200_000), ")".repeat(200_000));
    for lines in [&deep_condition, &deep_formatters] {
        render(&project("", writing(lines))).expect(1, &["moc.tpl:2:", "nested"]);
    }
    let mut cases = cases_of(include_str!("../../diagnostics/moc/rendering.txt"));
    cases.retain(|lines| !lines.contains("Main.moc"));
    check_all(&cases, |lines| {
        let scratch = project("", writing(lines));
        render(&scratch).compare(1, &["moc.tpl:"]).map_err(|mismatch| format!("{lines}: {mismatch}"))?;
        assert_eq!(files_below(scratch.path()).len(), 2, "{lines} left a file");
        Ok(())
    });
    let unreached = [cases.join("\n"), deep_condition, deep_formatters].join("\n");
    compare("", &format!("@{{if 0\n{unreached}\n@}}\nfine"), "fine").unwrap();
}

#[test]
fn warnings_and_messages() {
    let scratch = project("", writing("@> warning odd @(Name)\n@> message for @(MODULE)\ndone"));
    let ran = render(&scratch);
    assert_eq!(ran.stderr, "moc.tpl:2: warning: odd GLOBAL\n");
    assert_eq!(ran.success(), "moc.tpl:3: for m\n");
    assert_eq!(output(&scratch), "done\n");
}

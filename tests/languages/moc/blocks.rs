//! Included templates, and named blocks.

use super::{output, project, render};

fn rendered(model: &str, template: &str) -> String {
    let scratch = project(model, template);
    render(&scratch).success();
    output(&scratch)
}

#[test]
fn a_block_sees_its_arguments_and_the_callers_nodes() {
    let template = r#"@{open out
@{foreach c in ALL_CLASSES
@> call row "a \"b\"\t@(Name)" @(doc) ""
@(Name)
@}
@}
@{define row label Name note
@> set label = "<@(label)>"
@(label)|@(Name)|@(c::Name)|@(:? note, none)|@(:if string-equal "@(Name)" "@(doc)" :then same)
@> call inner
@}
@{define inner
@(Name) @(:? label, unseen)
@}
"#;
    assert_eq!(
        rendered(r#"class A { [[ doc {x "y"} ]]; };"#, template),
        "<a \"b\"\tA>|x \"y\"|A|none|same\nA unseen\nA\n"
    );
}

#[test]
fn a_block_may_call_itself() {
    let template =
        "@{define tree indent\n@(indent)@(Name)\n@{foreach p in parents\n@> call tree \"  @(indent)\"\n@}\n@}
@{open out\n@{foreach c in ALL_CLASSES\n@{if last\n@> call tree \"\"\n@}\n@}\n@}";
    let model = "class A {}; class B : A {}; class C {}; class D : B, C {};";
    assert_eq!(rendered(model, template), "D\n  B\n    A\n  C\n");
}

#[test]
fn calls_nest_to_the_limit() {
    let template = |depth: u32| {
        format!("@{{define down n\n@> set n = @(n) - 1\n@{{if @(n)\n@> call down @(n)\n@}}\n@}}\n@> call down {depth}")
    };
    render(&project("", template(1000))).success();
    render(&project("", template(1001))).expect(1, &["moc.tpl:4", "1000 deep"]);
}

#[test]
fn a_blocks_lines_are_skipped_unless_a_file_is_open() {
    let template = "@{define file name\n@(unknown)\n@{open @(name)\ninside\n@}\n@}\n@> call file out";
    assert_eq!(rendered("", template), "inside\n");
}

#[test]
fn includes_are_found_beside_their_includer_and_then_on_the_path() {
    let scratch = project("", "@> include lib.tpl\n@{open out\n@> include \"d/a b.tpl\"\n@> include d/../d/c.tpl\n@}");
    scratch.write("d/a b.tpl", "\u{FEFF}@> include lib.tpl\n@> include c.tpl\n");
    scratch.write("d/c.tpl", "@> call line @(OUTPUT_LINENO)\n");
    scratch.write("c.tpl", "not beside the includer");
    scratch.write("i/lib.tpl", "@{define line n\nline @(n)\n@}\n");
    scratch.mvm(&["moc", "m.moc", "-Ii", "--depfile", "deps"]).success();
    assert_eq!(output(&scratch), "line 1\nline 2\n");
    assert!(scratch.read("deps").ends_with(b"\nmoc.tpl:\ni/lib.tpl:\nd/a\\ b.tpl:\nd/c.tpl:\nm.moc:\n"));
}

#[test]
fn includes_nest_to_the_limit_and_each_is_compiled_once() {
    let scratch = project("", "@{open out\n@> include 1\n@}");
    for n in 1..200 {
        scratch.write(n.to_string(), format!("@{{if 1\n@> include {0}\n@|else\n@> include {0}\n@}}", n + 1));
    }
    scratch.write("200", "deep\n");
    render(&scratch).success();
    assert_eq!(output(&scratch), "deep\n");

    scratch.write("200", "@> include 201");
    scratch.write("201", "");
    render(&scratch).expect(2, &["200:1", "200 deep"]);
}

//! How texts are grouped. A test gives the text with `«»` around each statement or operation that should be found.

use bumpalo::Bump;

use super::parser::Parser;
use super::{Dialect, is_incomplete};
use crate::ir::tree::{Expr, ExprKind, File, Literal, Member, Node, godiva};
use crate::source::{Origin, SourceFile};

fn parse<'a>(arena: &'a Bump, text: &'a str, dialect: Dialect) -> &'a File<'a> {
    let file = SourceFile { path: "test", text, origin: Origin::User, base: 0 };
    let mut parser = Parser::new(arena, file, Vec::new(), dialect, 0);
    let tree = parser.file();
    assert_eq!(parser.errors.diagnostics, [], "in {text}");
    tree
}

fn check(is_marked: fn(Node<'_>) -> bool, cases: &[&str]) {
    for expected in cases {
        let text = expected.replace(['«', '»'], "");
        let arena = Bump::new();
        let mut marks = Vec::new();
        for member in parse(&arena, &text, Dialect::Godiva).members {
            Node::Member(member).walk(&mut |node| {
                if is_marked(node) {
                    marks.extend([(node.span().start, '«'), (node.span().end, '»')]);
                }
                true
            });
        }
        marks.sort();
        let mut marked = text.clone();
        marks.iter().rev().for_each(|&(at, mark)| marked.insert(at as usize, mark));
        assert_eq!(marked, *expected);
    }
}

#[test]
fn operators_group_by_precedence() {
    let is_operation = |node: Node<'_>| {
        matches!(node, Node::Expr(Expr { kind, .. }) if !matches!(
            kind,
            ExprKind::Name(_) | ExprKind::Literal(_) | ExprKind::Parenthesized(_) | ExprKind::Braces(_)
        ))
    };
    check(
        is_operation,
        &[
            "«a = «b >>>= «c ? d : «e ? f : g»»»»",
            "«««a >> b» >= c» > d»",
            "«««««#l» * 2» + 1» <? 3» >? 4»",
            "«\"sum \" «1 + «2 * 3»» x»",
            "««1 + 1» \\ «a || b»»",
            "«««2 + 3» in l» == x»",
            "«x = «a < «-1»»»",
            "«a <- «1 + 4»»",
            "set s; «ok && «s <- «1 \\ 2»»»",
            "int n; «(n) \" items\"»",
            "«(Object) \" items\"»",
            "«(bigint) «-x»»",
            "«(x) in s»",
            "««o instanceof List<?>»? a : b»",
            "«f(«a < b», «c > d», «Map<K, V>::new»)»",
            "«s[«c ? i : j»:]»",
            "«@«(«@rows»).values()»»",
            "««t[]» = 0»",
        ],
    );
}

#[test]
fn line_breaks_end_statements_that_java_could_not_continue() {
    check(
        |node| matches!(node, Node::Stmt(_)),
        &[
            "«a = 1\n+ b\n.c()\n\\ d»\n«++e»\n«f(g)»\n«(h).i()»",
            "«a\n++;»",
            "«x = y»\n«@g()»\n«list l»",
            "«@SuppressWarnings(\"all\")\nint i»",
            "«b = o instanceof A»\n«c = 1»",
            "int f() { «return\n1» }\nvoid g() { «if (a) «return»»\n«h()» }",
            "«f(() -> { «return\nx;» })»",
            "«out: «for (;;) «{ «break\nout»\n«continue»\n«next()» }»»»",
            "«if x == new A() «{ «fail»\n«y = 1» }»»",
            "void suspend(int n) { «suspend(n)»\n«suspend 1» }",
            "«scan (s) { \" | [:}] | \\: | a{2} : { «f()» } else: { «g()» } }»",
            "class C { pattern void p(String s) { ' ( a { «f()» } ){1, 2} // {\n else { «g()» } } }",
        ],
    );
}

#[test]
fn java_parses_the_same_in_every_dialect() {
    let text = r#"
        package p.q;
        import static a.B.*;
        @interface Tag { int[] value() default {1, 2,}; }
        sealed interface Shape permits Dot {}
        record Dot<T extends A & B>(int x, T... rest) implements Shape { Dot { x++; } }
        enum Op { @Tag(1) PLUS(1) { int f() { return 0b1; } }, MINUS, ; }
        class pattern { pattern pattern(pattern in) { return (pattern) in; } }
        non-sealed class C extends D.E<int[], ? super F> {
            <T> C(@Tag C this, int a[]) throws X { outer.<T>super(a); }
            static { int set = 1, call = 2, yield = 3; boolean b = set<-1 || (set) - call > 0; yield++; }
            int f(List<List<?>> list)[] {
                var in = (A & B) () -> int[].class;
                struct = proc[union]
                    .where;
                for (final var e : list) synchronized (this) { assert e != null : A.super.f(); }
                try (var r = a.new B<>() {}; r) {} catch (final A | B e) {} finally {}
                return switch (x) { case (A), B -> new int[][] {{}, {,}}; default -> { yield (int) +'\''; } };
            }
        }"#;
    let arena = Bump::new();
    let java = parse(&arena, text, Dialect::Java);
    assert_eq!(java.members.len(), 6);
    assert_eq!(java, parse(&arena, text, Dialect::Godiva));
    assert_eq!(java, parse(&arena, text, Dialect::Mocca));
}

#[test]
fn literals_have_javas_values() {
    let utf16 = |text: &str| Literal::String(text.encode_utf16().collect::<Vec<_>>().leak());
    let cases = [
        ("0xFFFF_FFFF", Literal::Int(-1)),
        ("0_17L", Literal::Long(15)),
        ("0b11", Literal::Int(3)),
        ("09.", Literal::Double(9.0)),
        (".5e1f", Literal::Float(5.0)),
        ("0x1.8p1", Literal::Double(3.0)),
        ("0x0.0000000000001p-1022", Literal::Double(f64::from_bits(1))),
        ("0x1.fffffffffffffp1023", Literal::Double(f64::MAX)),
        ("0x1.000001p0f", Literal::Float(1.0)),
        ("0x1.0000010000000000000000000000000001p0f", Literal::Float(1.0 + f32::EPSILON)),
        ("'\\uD800'", Literal::Char(0xD800)),
        (r#""\0\477\s""#, utf16("\0'7 ")),
        ("\"\"\"\n    a \n\n     b\\\n    c\\\"\"\"\n   \"\"\"", utf16(" a\n\n  b c\"\"\"\n")),
    ];
    for (text, expected) in cases {
        let arena = Bump::new();
        let [Member::Godiva(godiva::Member::Statement(statement))] = parse(&arena, text, Dialect::Godiva).members
        else {
            panic!("{text} is not one statement");
        };
        let mut values = Vec::new();
        Node::Stmt(statement)
            .for_each_child(&mut |child| values.extend(if let Node::Expr(it) = child { Some(it.kind) } else { None }));
        assert_eq!(values, [ExprKind::Literal(expected)], "{text}");
    }
}

#[test]
fn input_is_incomplete_only_if_more_could_mend_it() {
    for text in ["f(1,", "x = 1 +", "void f() {", "if (a)", "/* a", "s = \"\"\"\na", "scan (s) {\n a : { }", "try { }"]
    {
        assert!(is_incomplete(text, Dialect::Godiva), "{text}");
    }
    for text in ["", "x = 1", "f(1))", "x = ) + (", "s = \"a", "}"] {
        assert!(!is_incomplete(text, Dialect::Godiva), "{text}");
    }
}

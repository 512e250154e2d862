//! What the Java family's stages hand on, as a tool would read it.

use bumpalo::Bump;
use mvm_compiler::contract::Goal;
use mvm_compiler::family;
use mvm_compiler::godiva::Godiva;
use mvm_compiler::ir::checked::{Node, Routine};
use mvm_compiler::ir::symbols::{AnnotationValue, Class, Constant};
use mvm_compiler::ir::typed::Program;
use mvm_compiler::java::check::Analysis;
use mvm_compiler::java::extension::{Dialect, Java};
use mvm_compiler::unit::{NoFiles, Unit};

/// What `ask` finds out about the first class of a file.
fn inspect<T>(
    dialect: &'static dyn Dialect,
    text: &str,
    ask: impl for<'a> FnOnce(&Analysis<'a, '_>, &'a Class<'a>) -> T,
) -> T {
    let arena = Bump::new();
    let unit = Unit::new(&arena, &NoFiles);
    let answer = family::inspect(&unit, |analysis| {
        let source = analysis.names.load_main(unit.add_source("A", text), dialect)?;
        Ok(ask(analysis, source.classes.get()[0]))
    });
    answer.unwrap_or_else(|_| panic!("the file cannot be loaded"))
}

/// The tree of the method `f`.
fn tree(dialect: &'static dyn Dialect, text: &str) -> String {
    inspect(dialect, text, |analysis, class| {
        let method = analysis.names.declared_methods_named(class, "f")[0];
        Node::Member(analysis.member(Routine::Method(method)).unwrap()).printed()
    })
}

#[test]
fn calls_are_bound_and_expressions_have_generic_types() {
    let text = "import java.util.*;
        class A { long f(List<String> names) { return Optional.of(names).map(list -> list.size() + 2 * 3).get(); } }";
    let expected = "\
A.f(List<String> names)
  block
    return
      convert: long
        call Optional.get(): Integer
          call Optional.<Integer>map(Function<? super T, ? extends U>): Optional<Integer>
            call Optional.<List<String>>of(T): Optional<List<String>>
              local names: List<String>
            lambda (List<String> list): Function<? super List<String>, ? extends Integer>
              return
                convert: Integer
                  +: int
                    call Collection.size(): int
                      local list: List<String>
                    *: int = 6
                      literal: int = 2
                      literal: int = 3
";
    assert_eq!(tree(&Java, text), expected);
}

#[test]
fn code_with_errors_keeps_what_could_be_checked() {
    let expected = "\
A.f(int n)
  block
    evaluate
      error: ?
        +: int
          local n: int
          literal: int = 1
    error
";
    assert_eq!(tree(&Java, "class A { void f(int n) { missing(n + 1); int = ; } }"), expected);
}

#[test]
fn choice_and_failure_are_nodes() {
    let expected = "\
A.f(int n)
  block
    block
      suspend
        conjunction: int, generates
          compare <: int, generates
            literal: int = 2
            count: int, generates
              local n: int
          alternation: int, generates
            literal: int = 0
            literal: int = 1
    fail
";
    assert_eq!(tree(&Godiva, "class A { int f(int n) { suspend 2 < @n && (0 \\ 1); } }"), expected);
}

#[test]
fn the_names_of_types_have_their_symbols() {
    let text = "class A<T> { java.util.Map<String, T> f(A<T> other) { return null; } }";
    let names = inspect(&Java, text, |analysis, class| {
        analysis.routines(class).into_iter().for_each(|routine| _ = analysis.member(routine));
        analysis.names.type_names().iter().map(|(_, ty)| ty.to_string()).collect::<Vec<_>>()
    });
    assert_eq!(names, ["Map", "String", "T", "A", "T"]);
}

#[test]
fn symbols_have_their_annotations() {
    let text = "@Tag(\"class\") class A {
            static final int TWO = 2;
            @Tag(\"field\") int x;
            @Tag(value = \"method\", rank = TWO + 1) void f(int plain, @Tag(\"para\" + \"meter\") int marked) { }
        }
        @interface Tag { String value(); int rank() default 0; }";
    inspect(&Java, text, |analysis, class| {
        let method = analysis.names.declared_methods_named(class, "f")[0];
        let field = analysis.names.declared_field(class, "x").unwrap();
        let [[], [marked]] = analysis.parameter_annotations(method) else { panic!("only the second has one") };
        let texts =
            [&analysis.class_annotations(class)[0], &analysis.field_annotations(field)[0], marked].map(|it| it.text());
        assert_eq!(texts.map(Option::unwrap), ["class", "field", "parameter"]);
        let annotation = analysis.method_annotations(method)[0];
        assert_eq!(annotation.class.unwrap().name.text, "Tag");
        assert!(matches!(annotation.elements, [_, ("rank", AnnotationValue::Constant(Constant::Int(3), _))]));
    });
}

#[test]
fn locals_keep_their_names_in_the_typed_ir() {
    let text = "class A {
        int f(int[] items) { int total = 0; for (int item : items) total += item; return total; }
        public static void main(String[] args) { new A().f(new int[0]); }
    }";
    let arena = Bump::new();
    let unit = Unit::new(&arena, &NoFiles);
    let mut program = Program::default();
    assert!(family::compile(&unit, unit.add_source("A", text), &Java, Goal::Run, &mut program).is_ok());
    let function = program.functions.iter().find(|function| function.name == "A.f").unwrap();
    let names: Vec<_> = function.body.as_ref().unwrap().locals.names.iter().map(|it| &*it.name).collect();
    assert_eq!(names, ["this", "items", "total", "item"]);
}

//! Files, classes and their members.

use super::{Block, ClassKind, Expr, Flags, Name, Path, Type, TypeParameter, godiva, mocca};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct File<'a> {
    /// Empty for the unnamed package.
    pub package: Path<'a>,
    pub imports: &'a [Import<'a>],
    /// In source order. In plain Java, only classes.
    pub members: &'a [Member<'a>],
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Import<'a> {
    pub path: Path<'a>,
    pub is_static: bool,
    /// Whether `.*` follows the path.
    pub on_demand: bool,
    pub span: Span,
}

/// Only what is written: implied modifiers are the checker's to add.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Modifiers<'a> {
    pub flags: Flags,
    pub annotations: &'a [Annotation<'a>],
}

impl<'a> Modifiers<'a> {
    /// The annotation whose name ends in `name`.
    pub fn annotation(&self, name: &str) -> Option<&'a Annotation<'a>> {
        self.annotations.iter().find(|annotation| annotation.name.last().is_some_and(|last| last.text == name))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Annotation<'a> {
    pub name: Path<'a>,
    /// `@A(x)` has one argument, named `value`.
    pub arguments: &'a [(Name<'a>, AnnotationValue<'a>)],
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AnnotationValue<'a> {
    Expr(&'a Expr<'a>),
    Annotation(&'a Annotation<'a>),
    Array(&'a [AnnotationValue<'a>]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Class<'a> {
    pub kind: ClassKind,
    pub modifiers: Modifiers<'a>,
    pub name: Name<'a>,
    pub type_parameters: &'a [TypeParameter<'a>],
    /// A record's.
    pub components: &'a [Parameter<'a>],
    /// As written, so an interface's superinterfaces are here. Only in Godiva does a class have several.
    pub extends: &'a [Type<'a>],
    pub implements: &'a [Type<'a>],
    pub permits: &'a [Type<'a>],
    /// An enum's.
    pub constants: &'a [EnumConstant<'a>],
    pub members: &'a [Member<'a>],
    pub span: Span,
}

impl<'a> Class<'a> {
    /// The start of a class that a front end makes up. It stands where its name does.
    pub fn empty(kind: ClassKind, modifiers: Modifiers<'a>, name: Name<'a>) -> Self {
        Self {
            kind,
            modifiers,
            name,
            type_parameters: &[],
            components: &[],
            extends: &[],
            implements: &[],
            permits: &[],
            constants: &[],
            members: &[],
            span: name.span,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EnumConstant<'a> {
    pub modifiers: Modifiers<'a>,
    pub name: Name<'a>,
    pub arguments: &'a [Expr<'a>],
    pub body: Option<&'a [Member<'a>]>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Member<'a> {
    Field(&'a Variables<'a>),
    /// A constructor too.
    Method(&'a Method<'a>),
    Initializer(&'a Initializer<'a>),
    Class(&'a Class<'a>),
    Godiva(&'a godiva::Member<'a>),
    Mocca(&'a mocca::Member<'a>),
    /// Text that the parser skipped, and has reported.
    Error(Span),
}

/// A declaration of fields or local variables: `final int a = 1, b[]`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Variables<'a> {
    pub modifiers: Modifiers<'a>,
    pub declarators: &'a [Declarator<'a>],
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Declarator<'a> {
    /// With any brackets that follow the name. Godiva's `table t[] = 0` arrives as an array of `table`.
    pub ty: Type<'a>,
    pub name: Name<'a>,
    pub initializer: Option<&'a Expr<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MethodKind {
    Method,
    Constructor,
    /// A record's constructor without a parameter list.
    CompactConstructor,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Method<'a> {
    pub kind: MethodKind,
    pub modifiers: Modifiers<'a>,
    pub type_parameters: &'a [TypeParameter<'a>],
    /// `void` for a constructor.
    pub result: Type<'a>,
    pub name: Name<'a>,
    pub parameters: &'a [Parameter<'a>],
    pub throws: &'a [Type<'a>],
    pub body: Option<Body<'a>>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameter<'a> {
    pub modifiers: Modifiers<'a>,
    /// The variable's type: `int[]` for `int... xs`.
    pub ty: Type<'a>,
    pub name: Name<'a>,
    pub variadic: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Initializer<'a> {
    pub is_static: bool,
    pub body: Body<'a>,
    pub span: Span,
}

/// `syntax::parse_body` gives the block of either kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Body<'a> {
    Parsed(Block<'a>),
    /// In a library file: the text from `{` to `}`.
    Skipped(Span),
}

impl Member<'_> {
    pub fn span(&self) -> Span {
        match self {
            Self::Field(field) => field.span,
            Self::Method(method) => method.span,
            Self::Initializer(initializer) => initializer.span,
            Self::Class(class) => class.span,
            Self::Godiva(member) => member.span(),
            Self::Mocca(member) => member.span,
            Self::Error(span) => *span,
        }
    }
}

//! A preprocessed model as declarations of the tree IR.
//!
//! A property is a field, and one with a length is initialised with a new array of that length. A note is an annotation
//! with one string. A struct is a record, and an enum entry that is given a number has it as its argument.

mod block;
mod integer;
mod recovery;
mod scanner;

use rustc_hash::FxHashMap;

use self::scanner::{Block, Scanner, is_reserved};
use super::positions::Positions;
use super::preprocess::Preprocessed;
use super::text::{quote, show, to_utf16};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{
    Annotation, AnnotationValue, Class, ClassKind, Declarator, EnumConstant, Expr, ExprKind, Literal, Member, Method,
    MethodKind, Modifiers, Name, NewArray, Parameter, Primitive, Type, TypeKind, TypeSegment, Variables,
};
use crate::source::Span;

const MAX_ERRORS: usize = 20;

/// The words that start a declaration. The last three start a code block, which templates name in upper case.
const DECLARATIONS: [&str; 10] = [
    "class",
    "interface",
    "type",
    "typedef",
    "struct",
    "enum",
    "constant",
    "header_code",
    "header_end_code",
    "source_code",
];

pub struct Tree<'a> {
    pub declarations: Vec<Declaration<'a>>,
    pub errors: Vec<Diagnostic>,
    /// There were too many errors to go on to the end.
    pub is_cut_short: bool,
}

/// What stands at a model's top level. A class or a type with a faulty member has the others.
pub enum Declaration<'a> {
    Class(Class<'a>),
    Type(TypeDeclaration<'a>),
    Constant(Name<'a>, i32),
    /// Under the name by which templates know it.
    Code(Annotation<'a>),
    /// One that is among the errors, and its name if it got as far as that.
    Error(Option<Name<'a>>),
}

pub struct TypeDeclaration<'a> {
    /// Its name, notes, properties and entries.
    pub class: Class<'a>,
    pub header: Option<Vec<u8>>,
    pub target: Option<Name<'a>>,
}

/// The values of the constants of all the modules so far.
pub type Constants<'a> = FxHashMap<&'a str, i32>;

type Parsed<T> = Result<T, Diagnostic>;

struct Parser<'p, 'u, 'a> {
    positions: &'p Positions<'u, 'a>,
    scanner: Scanner<'p>,
    constants: &'p mut Constants<'a>,
    /// The name of the declaration at hand.
    declared: Option<Name<'a>>,
    /// The blocks of several lines in the body at hand. One of them may have taken the body's `}`.
    long_blocks: Vec<Block>,
    errors: Vec<Diagnostic>,
    /// The scanner's offsets at the last error, and where parsing went on after it.
    last_error: Option<usize>,
    last_recovery: Option<usize>,
}

/// The inside of a class or type, as it is gathered.
#[derive(Default)]
struct Body<'a> {
    notes: Vec<Annotation<'a>>,
    members: Vec<Member<'a>>,
    entries: Vec<EnumConstant<'a>>,
    header: Option<Vec<u8>>,
    target: Option<Name<'a>>,
}

pub fn parse<'a>(positions: &Positions<'_, 'a>, model: &Preprocessed, constants: &mut Constants<'a>) -> Tree<'a> {
    let mut parser = Parser {
        positions,
        scanner: Scanner::new(model),
        constants,
        declared: None,
        long_blocks: Vec::new(),
        errors: Vec::new(),
        last_error: None,
        last_recovery: None,
    };
    let mut declarations = Vec::new();
    while !parser.is_over() {
        parser.declared = None;
        let declaration = parser.statement(Parser::declaration);
        declarations.push(declaration.unwrap_or(Declaration::Error(parser.declared)));
    }
    Tree { declarations, is_cut_short: !parser.scanner.rest().is_empty(), errors: parser.errors }
}

impl<'a> Parser<'_, '_, 'a> {
    fn alloc<T>(&self, value: T) -> &'a T {
        self.positions.unit.arena.alloc(value)
    }

    fn slice<T: Copy>(&self, items: &[T]) -> &'a [T] {
        self.positions.unit.arena.alloc_slice_copy(items)
    }

    /// One or more, with commas between them.
    fn list<T: Copy>(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<&'a [T]> {
        let mut items = vec![item(self)?];
        while self.scanner.eat(",") {
            items.push(item(self)?);
        }
        Ok(self.slice(&items))
    }

    fn word(&mut self, wanted: &str) -> Parsed<Name<'a>> {
        match self.scanner.word() {
            [] => Err(self.scanner.expected(wanted)),
            word => Ok(Name {
                text: self.positions.unit.arena.alloc_str(&show(word)),
                span: self.scanner.advance(word.len()),
            }),
        }
    }

    fn name(&mut self, wanted: &str) -> Parsed<Name<'a>> {
        match self.scanner.word() {
            word if is_reserved(word) => {
                Err(self.scanner.expected(wanted).note(format!("{} is reserved", quote(word))))
            }
            _ => self.word(wanted),
        }
    }

    fn declared_name(&mut self, wanted: &str) -> Parsed<Name<'a>> {
        let name = self.name(wanted)?;
        self.declared = Some(name);
        Ok(name)
    }

    fn declaration(&mut self) -> Parsed<Declaration<'a>> {
        let keyword = self.scanner.word();
        let Some(&keyword) = DECLARATIONS.iter().find(|known| known.as_bytes() == keyword) else {
            return Err(self.scanner.expected("a declaration").suggest(&show(keyword), DECLARATIONS));
        };
        let span = self.scanner.advance(keyword.len());
        match keyword {
            "class" => self.class(ClassKind::Class),
            "interface" => self.class(ClassKind::Interface),
            "type" | "typedef" | "struct" | "enum" => self.type_declaration(keyword),
            "constant" => self.constant(),
            code => {
                let name = Name { text: self.positions.unit.arena.alloc_str(&code.to_ascii_uppercase()), span };
                self.block(None).map(|block| Declaration::Code(self.annotation(name, block)))
            }
        }
    }

    fn constant(&mut self) -> Parsed<Declaration<'a>> {
        let name = self.name("the constant's name")?;
        let value = self.scanner.expect("=").and_then(|()| self.integer());
        // A faulty constant has a value all the same, so that its uses cause no errors of their own.
        self.constants.entry(name.text).or_insert(*value.as_ref().unwrap_or(&1));
        Ok(Declaration::Constant(name, value?))
    }

    fn assemble(&self, kind: ClassKind, name: Name<'a>, extends: &'a [Type<'a>], body: &Body<'a>) -> Class<'a> {
        Class {
            extends,
            constants: self.slice(&body.entries),
            members: self.slice(&body.members),
            ..Class::empty(kind, self.modifiers(&body.notes), name)
        }
    }

    fn class(&mut self, kind: ClassKind) -> Parsed<Declaration<'a>> {
        let name = self.declared_name("the class's name")?;
        let parent = |parser: &mut Self| {
            parser.scanner.eat("public");
            parser.name("a parent").map(|name| parser.named(name))
        };
        let parents = if self.scanner.eat(":") { self.list(parent)? } else { &[] };
        let mut body = Body::default();
        self.braced(|parser| match parser.scanner.eat("method") {
            true => parser.method().map(|method| body.members.push(method)),
            false => parser.property_or_note(&mut body),
        })?;
        Ok(Declaration::Class(self.assemble(kind, name, parents, &body)))
    }

    fn type_declaration(&mut self, keyword: &str) -> Parsed<Declaration<'a>> {
        let mut body = Body::default();
        if keyword == "typedef" {
            body.target = Some(self.name("the type that it stands for")?);
        }
        let name = self.declared_name("the type's name")?;
        match keyword {
            "struct" => self.braced(|parser| parser.property_or_note(&mut body))?,
            "enum" => self.entries(&mut body)?,
            "type" if self.scanner.is_at("{") => self.braced(|parser| parser.part(&mut body))?,
            _ => {}
        }
        let kind = if body.entries.is_empty() { ClassKind::Record } else { ClassKind::Enum };
        let class = self.assemble(kind, name, &[], &body);
        Ok(Declaration::Type(TypeDeclaration { class, header: body.header, target: body.target }))
    }

    fn part(&mut self, body: &mut Body<'a>) -> Parsed<()> {
        if self.scanner.eat("Header") {
            body.header = Some(self.text()?.0);
        } else if self.scanner.eat("struct") {
            self.scanner.expect("@")?;
            self.braced(|parser| parser.property_or_note(body))?;
        } else if self.scanner.eat("enum") {
            self.scanner.expect("@")?;
            self.entries(body)?;
        } else if self.scanner.eat("typedef") {
            body.target = Some(self.name("the type that it stands for")?);
            self.scanner.expect("@")?;
        } else if self.is_at_note() {
            body.notes.push(self.note()?);
        } else {
            return Err(self.scanner.expected("`Header`, `struct @`, `enum @`, `typedef` or an annotation"));
        }
        Ok(())
    }

    fn entries(&mut self, body: &mut Body<'a>) -> Parsed<()> {
        self.scanner.expect("{")?;
        body.entries.extend(self.list(|parser| {
            let name = parser.name("an entry")?;
            let value = parser.scanner.eat("=").then(|| parser.integer_literal()).transpose()?;
            let arguments = parser.slice(value.as_slice());
            Ok(EnumConstant { modifiers: Modifiers::default(), name, arguments, body: None, span: name.span })
        })?);
        self.scanner.expect("}")
    }

    fn integer_literal(&mut self) -> Parsed<Expr<'a>> {
        Ok(Expr { span: self.scanner.span, kind: ExprKind::Literal(Literal::Int(self.integer()?)) })
    }

    fn named(&self, name: Name<'a>) -> Type<'a> {
        Type { kind: TypeKind::Named(self.alloc([TypeSegment { name, arguments: None }])), span: name.span }
    }

    fn array_of(&self, element: Type<'a>) -> Type<'a> {
        Type { kind: TypeKind::Array(self.alloc(element)), span: element.span }
    }

    fn built_in(&mut self) -> Option<Type<'a>> {
        let word = self.scanner.word();
        let span = self.scanner.span;
        let kind = match word {
            b"string" => self.named(Name { text: "string", span }).kind,
            b"integer" => TypeKind::Primitive(Primitive::Int),
            b"boolean" => TypeKind::Primitive(Primitive::Boolean),
            b"real" => TypeKind::Primitive(Primitive::Double),
            _ => return None,
        };
        Some(Type { kind, span: self.scanner.advance(word.len()) })
    }

    fn type_reference(&mut self) -> Parsed<Type<'a>> {
        if let Some(built_in) = self.built_in() {
            return Ok(built_in);
        }
        self.scanner.eat("type");
        self.name("a type").map(|name| self.named(name))
    }

    fn property_or_note(&mut self, body: &mut Body<'a>) -> Parsed<()> {
        if self.is_at_note() {
            return self.note().map(|note| body.notes.push(note));
        }
        let ty = self.type_reference()?;
        let name = self.name("the property's name")?;
        let mut declarator = Declarator { ty, name, initializer: None };
        if !self.is_at_note() && self.scanner.eat("[") {
            let length = self.integer_literal()?;
            self.scanner.expect("]")?;
            declarator.ty = self.array_of(ty);
            let array = self.alloc(NewArray { ty: declarator.ty, lengths: self.alloc([length]), initializer: None });
            declarator.initializer = Some(self.alloc(Expr { kind: ExprKind::NewArray(array), span: length.span }));
        }
        let annotations = if self.scanner.eat(",") { self.list(Self::note)? } else { &[] };
        let modifiers = Modifiers { annotations, ..Modifiers::default() };
        body.members.push(Member::Field(self.alloc(Variables {
            modifiers,
            declarators: self.alloc([declarator]),
            span: name.span,
        })));
        Ok(())
    }

    fn result_type(&mut self) -> Parsed<Type<'a>> {
        if let Some(built_in) = self.built_in() {
            return Ok(built_in);
        }
        let mut name = self.name("the type of the method's result")?;
        if self.scanner.eat("*") {
            name.text = self.positions.unit.arena.alloc_str(&format!("{}_PTR", name.text));
        } else if self.scanner.eat("[") {
            return self.scanner.expect("]").map(|()| self.array_of(self.named(name)));
        }
        Ok(self.named(name))
    }

    fn method(&mut self) -> Parsed<Member<'a>> {
        let result = self.result_type()?;
        let name = self.name("the method's name")?;
        self.scanner.expect("(")?;
        let parameters = if self.scanner.is_at(")") { &[] } else { self.list(Self::argument)? };
        self.scanner.expect(")")?;
        let annotations = if self.is_at_note() { self.list(Self::note)? } else { &[] };
        let exception = |parser: &mut Self| parser.name("an exception").map(|name| parser.named(name));
        let throws = if self.scanner.eat("throws") { self.list(exception)? } else { &[] };
        Ok(Member::Method(self.alloc(Method {
            kind: MethodKind::Method,
            modifiers: Modifiers { annotations, ..Modifiers::default() },
            type_parameters: &[],
            result,
            name,
            parameters,
            throws,
            body: None,
            span: name.span,
        })))
    }

    fn argument(&mut self) -> Parsed<Parameter<'a>> {
        let ty = self.type_reference()?;
        let name = self.name("the argument's name")?;
        let mut notes = Vec::new();
        while self.is_at_note() {
            notes.push(self.note()?);
        }
        Ok(Parameter { modifiers: self.modifiers(&notes), ty, name, variadic: false })
    }

    fn modifiers(&self, notes: &[Annotation<'a>]) -> Modifiers<'a> {
        Modifiers { annotations: self.slice(notes), ..Modifiers::default() }
    }

    fn is_at_note(&self) -> bool {
        self.scanner.is_at("[[") || self.scanner.is_at("key")
    }

    fn note(&mut self) -> Parsed<Annotation<'a>> {
        if self.scanner.eat("key") {
            let key = self.name("a key")?;
            self.scanner.expect("value")?;
            return self.text().map(|text| self.annotation(key, text));
        }
        if !self.scanner.eat("[[") {
            return Err(self.scanner.expected("an annotation, as `[[ key {value} ]]`"));
        }
        let key = self.word("a key")?;
        self.block(Some("]]")).map(|block| self.annotation(key, block))
    }

    fn text(&mut self) -> Parsed<(Vec<u8>, Span)> {
        if self.scanner.eat("code") {
            return self.block(None);
        }
        match self.scanner.string() {
            Some(inside) => Ok((inside.to_vec(), self.scanner.previous)),
            None => self.name("a string, a name or `code { … }`").map(|name| (name.text.into(), name.span)),
        }
    }

    /// It stands where its value does.
    fn annotation(&self, key: Name<'a>, (value, span): (Vec<u8>, Span)) -> Annotation<'a> {
        let value = self.alloc(Expr { kind: ExprKind::Literal(Literal::String(self.slice(&to_utf16(&value)))), span });
        let argument = (Name { text: "value", span }, AnnotationValue::Expr(value));
        Annotation { name: self.alloc([key]), arguments: self.alloc([argument]), span }
    }
}

//! A template's structure: its lines and blocks. What stands inside a line is still text.

use indexmap::IndexMap;

use super::source::Text;
use crate::diagnostic::Diagnostic;

#[derive(Default)]
pub struct Template<'a> {
    /// The template itself, then each file that it includes, once.
    pub files: Vec<File<'a>>,
    /// The named blocks of them all.
    pub definitions: IndexMap<&'a [u8], Definition<'a>>,
    pub errors: Vec<Diagnostic>,
}

pub struct File<'a> {
    pub path: String,
    pub body: Body<'a>,
}

pub type Body<'a> = &'a [Node<'a>];

#[derive(Clone, Copy)]
pub enum Node<'a> {
    /// With its line end.
    Output(Text<'a>),
    Open {
        path: Text<'a>,
        body: Body<'a>,
    },
    If(&'a [Branch<'a>]),
    Foreach(LoopHeader<'a>, Body<'a>),
    /// What follows `@>`.
    Command(Text<'a>),
    /// An index into the template's files.
    Include(usize),
    /// A line or a block that is among the errors.
    Error,
}

#[derive(Clone, Copy)]
pub struct Branch<'a> {
    /// `None` for `else`.
    pub condition: Option<Text<'a>>,
    pub body: Body<'a>,
}

/// `NAME in LISTS`.
#[derive(Clone, Copy)]
pub struct LoopHeader<'t> {
    pub name: Text<'t>,
    pub lists: Text<'t>,
}

#[derive(Clone, Copy)]
pub struct Definition<'a> {
    pub name: Text<'a>,
    pub parameters: &'a [Text<'a>],
    pub body: Body<'a>,
}

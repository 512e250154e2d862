//! How values lie on the heap. The compiler declares their classes, with the fields that each type here lists.

use super::{Dictionary, LongText, NodeKind, Text};
use crate::heap::Element;
use crate::{Any, Array, ClassId, Fault, Heap, Natives, Obj, Runtime, Str, Type, Value};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.name_classes", name_classes);
    natives.add("mozzarella.name_more_classes", name_more_classes);
}

/// A program calls this before any other of these natives.
fn name_classes(rt: &mut Runtime, list: i32, callable: i32, node: i32) -> Result<(), Fault> {
    let classes = Classes {
        list: class(rt, list)?,
        callable: class(rt, callable)?,
        node: class(rt, node)?,
        long_text: None,
        dictionary: None,
    };
    *rt.state() = Some(classes);
    Ok(())
}

/// A stored program that does not call this next is never given an instance of these.
fn name_more_classes(rt: &mut Runtime, long_text: i32, dictionary: i32) -> Result<(), Fault> {
    let classes = Classes {
        long_text: Some(class(rt, long_text)?),
        dictionary: Some(class(rt, dictionary)?),
        ..Values::of(rt)?.classes
    };
    *rt.state() = Some(classes);
    Ok(())
}

fn class(rt: &Runtime, number: i32) -> Result<ClassId, Fault> {
    if number as usize >= rt.heap.classes().len() {
        return Err(Fault::illegal_argument("no class has this number"));
    }
    Ok(ClassId(number as u32))
}

fn unnamed_classes() -> Fault {
    Fault::illegal_argument("the program has not named its classes")
}

#[derive(Clone, Copy)]
pub enum Datum {
    None,
    Bool(bool),
    /// Small, or a bigint too large to be.
    Int(Any),
    Str(Text),
    List(List),
    Dictionary(Dictionary),
    Callable(Callable),
    Node(SyntaxNode),
    /// Null, or an object of another language.
    Foreign,
}

/// An `Array`. The slots of `items` from `length` on are null, which is how indexing knows the end.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct List(pub Obj);

impl List {
    pub const CLASS: &str = "mozzarella.Array";
    pub const FIELDS: [(&str, Type); 2] = [("items", Type::Ref(ClassId::ANY_ARRAY)), ("length", Type::I32)];
    const ITEMS: usize = 0;
    const LENGTH: usize = 1;
}

/// A `Func` or a `Macro`. Each function has a subclass, with a field for each variable that it captures.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Callable(pub Obj);

impl Callable {
    pub const CLASS: &str = "mozzarella.Callable";
    /// A signature reads like `func f(a, b)`.
    pub const FIELDS: [(&str, Type); 1] = [("signature", Type::STRING)];
    const SIGNATURE: usize = 0;
}

/// Immutable. The one part of a leaf is its payload, and the parts of any other node are its children.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SyntaxNode(pub Obj);

impl SyntaxNode {
    pub const CLASS: &str = "mozzarella.SyntaxNode";
    pub const FIELDS: [(&str, Type); 5] = [
        ("parts", Type::Ref(ClassId::ANY_ARRAY)),
        ("kind", Type::I32),
        ("source", Type::I32),
        ("mark", Type::I32),
        ("handle", Type::I32),
    ];
    const PARTS: usize = 0;
    const KIND: usize = 1;
    const SOURCE: usize = 2;
    const MARK: usize = 3;
    const HANDLE: usize = 4;
}

/// Where a node came from. Only the compiler gives the numbers a meaning.
#[derive(Clone, Copy, Default)]
pub struct Origin {
    /// The quoted node that it is a copy of.
    pub source: u32,
    /// The macro call during which it was copied.
    pub mark: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Classes {
    list: ClassId,
    callable: ClassId,
    node: ClassId,
    pub long_text: Option<ClassId>,
    pub dictionary: Option<ClassId>,
}

/// The heap, as Mozzarella sees it.
pub struct Values<'r> {
    pub heap: &'r mut Heap,
    pub(super) classes: Classes,
}

impl<'r> Values<'r> {
    #[inline]
    pub fn of(rt: &'r mut Runtime) -> Result<Self, Fault> {
        let (known, heap, _) = rt.split::<Option<Classes>>();
        let classes = known.ok_or_else(unnamed_classes)?;
        Ok(Self { heap, classes })
    }

    #[inline]
    pub fn datum(&self, value: Any) -> Datum {
        let Some(object) = value.as_obj() else {
            return match value {
                Any::NONE => Datum::None,
                Any::FALSE | Any::TRUE => Datum::Bool(value == Any::TRUE),
                _ => value.as_small().map_or(Datum::Foreign, |_| Datum::Int(value)),
            };
        };
        match object.class() {
            _ if let Some(string) = object.as_str() => Datum::Str(Text::Plain(string)),
            ClassId::BIGINT => Datum::Int(value),
            class if class == self.classes.list => Datum::List(List(object)),
            class if class == self.classes.node => Datum::Node(SyntaxNode(object)),
            class if Some(class) == self.classes.long_text => Datum::Str(Text::Long(LongText(object))),
            class if Some(class) == self.classes.dictionary => Datum::Dictionary(Dictionary(object)),
            _ if self.heap.is_instance(object, self.classes.callable) => Datum::Callable(Callable(object)),
            _ => Datum::Foreign,
        }
    }

    pub fn type_name(&self, value: Any) -> &'static str {
        match self.datum(value) {
            Datum::None | Datum::Foreign => "None",
            Datum::Bool(_) => "Bool",
            Datum::Int(_) => "Int",
            Datum::Str(_) => "Str",
            Datum::List(_) => "Array",
            Datum::Dictionary(_) => "Dict",
            Datum::Callable(callable) if self.signature(callable).starts_with("macro ") => "Macro",
            Datum::Callable(_) => "Func",
            Datum::Node(_) => "SyntaxNode",
        }
    }

    pub fn signature(&self, callable: Callable) -> String {
        self.pointer(callable.0, Callable::SIGNATURE).as_str().map(Str::text).unwrap_or_default()
    }

    pub fn new_list(&mut self, items: Array<Any>) -> Result<List, Fault> {
        let list = self.heap.new_instance(self.classes.list, 0)?;
        self.heap.set_field(list, List::ITEMS, Value::Any(items.into()))?;
        self.set_number(list, List::LENGTH, items.len() as u32)?;
        Ok(List(list))
    }

    pub fn list_of(&mut self, elements: &[Any]) -> Result<Any, Fault> {
        let items = self.heap.new_array(elements)?;
        Ok(self.new_list(items)?.0.into())
    }

    #[inline]
    pub fn elements(&self, list: List) -> &[Any] {
        self.prefix(list.0, List::ITEMS, List::LENGTH)
    }

    pub(super) fn replace_elements(&mut self, list: List, elements: &[Any]) -> Result<(), Fault> {
        let items = self.heap.new_array(elements)?;
        self.heap.set_field(list.0, List::ITEMS, Value::Any(items.into()))?;
        self.set_number(list.0, List::LENGTH, elements.len() as u32)
    }

    pub fn push(&mut self, list: List, value: Any) -> Result<(), Fault> {
        let length = self.elements(list).len();
        let mut items = self.items(list)?;
        if length == items.length() {
            let larger = self.heap.new_zeroed_array::<Any>((2 * length).max(4))?;
            self.heap.copy_elements((items, 0), (larger.into(), 0), length)?;
            self.heap.set_field(list.0, List::ITEMS, Value::Any(larger.into()))?;
            items = larger.into();
        }
        self.heap.set_element(items, length, value.into())?;
        self.set_number(list.0, List::LENGTH, length as u32 + 1)
    }

    pub fn pop(&mut self, list: List) -> Result<Option<Any>, Fault> {
        let Some((&last, others)) = self.elements(list).split_last() else { return Ok(None) };
        let length = others.len();
        self.set_element(list, length, Any::NULL)?;
        self.set_number(list.0, List::LENGTH, length as u32)?;
        Ok(Some(last))
    }

    pub fn set_element(&mut self, list: List, index: usize, value: Any) -> Result<(), Fault> {
        self.heap.set_element(self.items(list)?, index, value.into())
    }

    fn items(&self, list: List) -> Result<Obj, Fault> {
        self.pointer(list.0, List::ITEMS).as_obj().ok_or_else(Fault::null_pointer)
    }

    pub fn new_node(&mut self, kind: NodeKind, parts: Array<Any>, origin: Origin) -> Result<SyntaxNode, Fault> {
        let node = self.heap.new_instance(self.classes.node, 0)?;
        self.heap.set_field(node, SyntaxNode::PARTS, Value::Any(parts.into()))?;
        self.set_number(node, SyntaxNode::KIND, kind as u32)?;
        self.set_number(node, SyntaxNode::SOURCE, origin.source)?;
        self.set_number(node, SyntaxNode::MARK, origin.mark)?;
        Ok(SyntaxNode(node))
    }

    pub fn kind(&self, node: SyntaxNode) -> NodeKind {
        NodeKind::from_number(self.number(node.0, SyntaxNode::KIND) as usize).unwrap_or(NodeKind::NoneLitExpr)
    }

    pub fn parts(&self, node: SyntaxNode) -> &[Any] {
        self.slots(node.0, SyntaxNode::PARTS)
    }

    pub fn origin(&self, node: SyntaxNode) -> Origin {
        Origin { source: self.number(node.0, SyntaxNode::SOURCE), mark: self.number(node.0, SyntaxNode::MARK) }
    }

    /// The compiler's number for the node, or 0. Two objects with one handle are the same node.
    pub fn handle(&self, node: SyntaxNode) -> u32 {
        self.number(node.0, SyntaxNode::HANDLE)
    }

    pub fn set_handle(&mut self, node: SyntaxNode, handle: u32) -> Result<(), Fault> {
        self.set_number(node.0, SyntaxNode::HANDLE, handle)
    }

    #[inline]
    fn pointer(&self, object: Obj, field: usize) -> Any {
        self.heap.field(object, field).map_or(Any::NULL, Value::any)
    }

    pub(super) fn instantiate(&mut self, class: Option<ClassId>) -> Result<Obj, Fault> {
        self.heap.new_instance(class.ok_or_else(unnamed_classes)?, 0)
    }

    #[inline]
    pub(super) fn array<T: Element>(&self, object: Obj, field: usize) -> Result<Array<T>, Fault> {
        self.pointer(object, field).as_array().ok_or_else(Fault::null_pointer)
    }

    /// The elements of the array in a field, or none if it is null.
    #[inline]
    pub(super) fn slots<T: Element>(&self, object: Obj, field: usize) -> &[T] {
        self.pointer(object, field).as_array().map_or(&[], |array| self.heap.slice(array))
    }

    /// As many elements of the array in one field as another says.
    #[inline]
    pub(super) fn prefix<T: Element>(&self, object: Obj, array: usize, length: usize) -> &[T] {
        let slots = self.slots(object, array);
        slots.get(..self.number(object, length) as usize).unwrap_or(slots)
    }

    #[inline]
    pub(super) fn number(&self, object: Obj, field: usize) -> u32 {
        self.heap.field(object, field).map_or(0, |value| value.bits() as u32)
    }

    #[inline]
    pub(super) fn set_number(&mut self, object: Obj, field: usize, number: u32) -> Result<(), Fault> {
        self.heap.set_field(object, field, Value::I32(number as i32))
    }
}

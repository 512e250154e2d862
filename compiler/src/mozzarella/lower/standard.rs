//! The standard functions: the general way to call each, and the objects that stand for them.

use super::support::{ANY_ARRAY, MAX_SPREAD, NONE, Support};
use crate::ir::typed::{BinaryOp, Builder, ClassId, Condition, Expr, Func, Locals, Type};
use crate::mozzarella::standard::Standard;

impl<'a> Support<'a, '_> {
    /// `function` has an arity, and takes this many `arguments`.
    pub fn call_standard(&mut self, b: Builder<'a>, function: Standard, arguments: &[Expr<'a>]) -> Expr<'a> {
        let count = function.arity().map_or(0, |arity| *arity.end());
        let mut arguments = arguments.to_vec();
        arguments.resize(count, b.constant(NONE));
        let callee = match function {
            Standard::Sort => self.sort(),
            // To stored programs, the native `join` is `~`.
            Standard::Join => self.operation("join_array", count, Type::Any),
            _ => self.operation(function.name(), count, Type::Any),
        };
        let call = b.call(callee, &arguments);
        if function == Standard::Exit && self.guest.is_some() {
            return b.block(&[self.native(b, "check_exit", &arguments, Type::Void), self.finish_guest(), call]);
        }
        call
    }

    /// A native cannot call the key function, so this does, once for each element.
    fn sort(&mut self) -> Func {
        let sort = self.sort.unwrap_or_else(|| {
            self.helper("mozzarella.sort", &[Type::Any; 2], Type::Any, |support, locals, arguments| {
                let b = support.build;
                let array = arguments[0];
                let key = arguments[1];
                let [items, keys, index] = [ANY_ARRAY, ANY_ARRAY, Type::I32].map(|ty| locals.local(ty));
                let count = b.length(b.get(items));
                let next_key = b.call(support.selector(1), &[key, b.element(b.get(items), b.get(index), Type::Any)]);
                let round = b.statements(&[
                    b.set_element(b.get(keys), b.get(index), Type::Any, next_key),
                    b.set(index, b.binary(BinaryOp::Add, b.get(index), b.i32(1))),
                ]);
                let compute_keys = b.statements(&[
                    b.if_then(b.not(b.instance_of(key, support.callable)), support.refuse_call(key, b.i32(1))),
                    b.set(keys, b.new_array(ClassId::ANY_ARRAY, count)),
                    b.while_loop(locals, b.compare(Condition::Lt, b.get(index), count), round),
                ]);
                b.block(&[
                    b.set(keys, b.set(items, support.native(b, "sort_items", &[array], ANY_ARRAY))),
                    b.if_then(b.compare(Condition::Ne, key, b.constant(NONE)), compute_keys),
                    support.native(b, "sort_by_keys", &[array, b.get(items), b.get(keys)], Type::Any),
                ])
            })
        });
        *self.sort.insert(sort)
    }

    /// A standard function as a value.
    pub fn standard_value(&mut self, locals: &mut Locals, function: Standard) -> Expr<'a> {
        let name = format!("{}mozzarella.standard.{}", self.prefix, function.name());
        let class =
            self.standard_classes.get(&function).copied().unwrap_or_else(|| self.standard_class(&name, function));
        let make = self.new_callable(locals.local(Type::Ref(class)), class, &function.signature());
        self.constant(name, make)
    }

    fn standard_class(&mut self, name: &str, function: Standard) -> ClassId {
        let b = self.build;
        let class = self.program.class(name, &[self.callable]);
        self.standard_classes.insert(function, class);
        match function.arity() {
            Some(arity) => {
                for count in arity {
                    self.implement_call(class, count, |support, _, arguments| {
                        support.call_standard(b, function, &arguments[1..])
                    });
                }
            }
            None => self.implement_calls(class, |support, locals, count, arguments| {
                let packed = if count > MAX_SPREAD { arguments[1] } else { support.pack(locals, &arguments[1..]) };
                support.native(b, function.name(), &[packed], Type::Any)
            }),
        }
        class
    }
}

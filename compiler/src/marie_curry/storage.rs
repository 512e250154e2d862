//! Decides where each variable lives, and what each closure has to carry.

use super::ast::{Infix, Prefix};
use super::checked::{Checked, Expr, ExprKind, LambdaId, Values, VarId, Variable};
use crate::ir::typed::BinaryOp;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    /// None: each read is the number itself.
    Constant(i64),
    /// None: it always holds one lambda that carries nothing.
    Function(LambdaId),
    Global,
    /// A register, which closures copy.
    Local,
    /// An object that closures share.
    Cell,
}

pub struct Plan {
    storage: Vec<Storage>,
    captures: Vec<Vec<VarId>>,
    owners: Vec<Option<VarId>>,
}

impl Variable<'_> {
    /// The lambda that is this variable's only value, so that calls can go straight to its code.
    pub fn known_lambda(&self) -> Option<LambdaId> {
        if let Values::One(&Expr { kind: ExprKind::Lambda(lambda), .. }) = self.values { Some(lambda) } else { None }
    }
}

impl Plan {
    pub fn new(checked: &Checked<'_>) -> Self {
        let mut plan = Self { storage: Vec::new(), captures: Vec::new(), owners: vec![None; checked.lambdas.len()] };
        for (index, variable) in checked.variables.iter().enumerate() {
            plan.storage.push(plan.choose(variable));
            if let Some(lambda) = variable.known_lambda() {
                plan.owners[lambda.0] = Some(VarId(index));
            }
        }
        // A lambda that is certainly assigned where another names it starts before that one, so one pass is enough.
        for (index, lambda) in checked.lambdas.iter().enumerate() {
            let owner = plan.owners[index];
            let is_carried = |variable: &VarId| match plan.storage(*variable) {
                Storage::Local => Some(*variable) != owner,
                storage => storage == Storage::Cell,
            };
            let captures: Vec<VarId> = lambda.free.iter().copied().filter(is_carried).collect();
            if let Some(owner) = owner
                && captures.is_empty()
                && !checked.variables[owner.0].may_be_unassigned
            {
                plan.storage[owner.0] = Storage::Function(LambdaId(index));
            }
            plan.captures.push(captures);
        }
        plan
    }

    fn choose(&self, variable: &Variable<'_>) -> Storage {
        match variable.values {
            Values::One(value)
                if !variable.may_be_unassigned
                    && let Some(number) = self.constant(value) =>
            {
                Storage::Constant(number)
            }
            _ if !variable.is_captured => Storage::Local,
            _ if variable.is_unique => Storage::Global,
            _ if variable.changes_after_capture || variable.may_be_unassigned => Storage::Cell,
            _ => Storage::Local,
        }
    }

    pub fn storage(&self, variable: VarId) -> Storage {
        self.storage[variable.0]
    }

    pub fn captures(&self, lambda: LambdaId) -> &[VarId] {
        &self.captures[lambda.0]
    }

    /// The variable whose only value the lambda is.
    pub fn owner(&self, lambda: LambdaId) -> Option<VarId> {
        self.owners[lambda.0]
    }

    /// The value of a scalar expression that is the same on every run and cannot throw.
    pub fn constant(&self, expr: &Expr<'_>) -> Option<i64> {
        match expr.kind {
            ExprKind::Scalar(number) => Some(number),
            ExprKind::Read { variable, .. } if let Storage::Constant(number) = *self.storage.get(variable.0)? => {
                Some(number)
            }
            ExprKind::Prefix(Prefix::Negate, operand) => Some(self.constant(operand)?.wrapping_neg()),
            ExprKind::Infix(Infix::Arithmetic(op), left, right) => {
                let left = self.constant(left)?;
                let right = self.constant(right)?;
                match op {
                    BinaryOp::Add => Some(left.wrapping_add(right)),
                    BinaryOp::Sub => Some(left.wrapping_sub(right)),
                    BinaryOp::Mul => Some(left.wrapping_mul(right)),
                    BinaryOp::FloorDiv if right > 0 => Some(left.div_euclid(right)),
                    BinaryOp::FloorMod if right > 0 => Some(left.rem_euclid(right)),
                    _ => None,
                }
            }
            _ => None,
        }
    }
}

//! The kinds of syntax node, which the compiler's trees and the nodes on the heap have in common.

macro_rules! node_kinds {
    ($($category:ident: $($kind:ident)*;)*) => {
        /// Stored programs hold a kind's number, so new ones go last.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum NodeKind {
            $($($kind,)*)*
        }

        impl NodeKind {
            const TABLE: &[(Self, &str, Category)] = &[$($((Self::$kind, stringify!($kind), Category::$category),)*)*];
        }
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Category {
    /// Holds a value and no children.
    Leaf,
    Expression,
    Statement,
    Declaration,
    Block,
    /// Has a meaning only inside its parent.
    Part,
}

node_kinds! {
    Leaf: IntNode StrNode BoolNode;
    Expression: IntLitExpr StrLitExpr BoolLitExpr NoneLitExpr VarRefExpr PrefixOpExpr InfixOpExpr ChainedOpExpr CallExpr
        IndexingExpr ArrayInitializerExpr ParenExpr QuoteExpr UnquoteExpr DoExpr;
    Statement: EmptyStatement ExprStatement BlockStatement IfStatement WhileStatement ForStatement LastStatement
        NextStatement ReturnStatement;
    Declaration: VarDecl FuncDecl MacroDecl;
    Block: Block;
    Part: ChainList ChainElement ArgumentList Argument IfClauseList IfClause ParameterList Parameter;
    Expression: DictInitializerExpr MalformedExpr;
    Part: DictEntry ImportedName;
}

impl NodeKind {
    pub fn from_number(number: usize) -> Option<Self> {
        Self::TABLE.get(number).map(|row| row.0)
    }

    pub fn name(self) -> &'static str {
        Self::TABLE[self as usize].1
    }

    pub fn category(self) -> Category {
        Self::TABLE[self as usize].2
    }

    /// Whether its only child is a leaf, whose value is also its own payload.
    pub fn wraps_leaf(self) -> bool {
        matches!(self, Self::IntLitExpr | Self::StrLitExpr | Self::BoolLitExpr | Self::VarRefExpr)
    }
}

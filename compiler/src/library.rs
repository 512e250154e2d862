//! The classes, methods and fields of the embedded library that the compiler itself names.
//!
//! Nothing else in the compiler spells such a name. `family::check_library` looks up every row, so a change to the
//! library that strands one fails a test rather than a program.

macro_rules! classes {
    ($($package:literal { $($id:ident $(= $name:literal)?),* $(,)? })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum KnownClass {
            $($($id,)*)*
        }

        impl KnownClass {
            pub const ALL: &[Self] = &[$($(Self::$id,)*)*];

            pub fn package(self) -> &'static str {
                match self {
                    $($(Self::$id)|* => $package,)*
                }
            }

            pub fn name(self) -> &'static str {
                match self {
                    $($(Self::$id => classes!(@name $id $($name)?),)*)*
                }
            }

            /// The row of a top-level class of the library, if it has one.
            pub fn of(package: &str, name: &str) -> Option<Self> {
                match package {
                    $($package => match name {
                        $(classes!(@name $id $($name)?) => Some(Self::$id),)*
                        _ => None,
                    },)*
                    _ => None,
                }
            }
        }
    };
    (@name $id:ident) => { stringify!($id) };
    (@name $id:ident $name:literal) => { $name };
}

macro_rules! members {
    ($(#[$doc:meta])* $table:ident: $($class:ident { $($id:ident = $spelling:literal),* $(,)? })*) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $table {
            $($($id,)*)*
        }

        impl $table {
            pub const ALL: &[Self] = &[$($(Self::$id,)*)*];

            /// The class that declares or inherits it.
            pub fn class(self) -> KnownClass {
                match self {
                    $($(Self::$id)|* => KnownClass::$class,)*
                }
            }

            pub fn spelling(self) -> &'static str {
                match self {
                    $($(Self::$id => $spelling,)*)*
                }
            }
        }
    };
}

classes! {
    "java.io" { PrintStream, Serializable }
    "java.lang" {
        AutoCloseable, Boolean, Byte, CharSequence, Character, Class, Cloneable, Comparable, Double, Enum, Error,
        ExceptionInInitializerError, Float, Integer, Iterable, Long, Math, NoClassDefFoundError, Number, Object, Record,
        RuntimeException, Short, String, StringBuilder, System, Throwable, Void,
    }
    "java.math" { BigInteger }
    "java.util" { ArrayList, Collection, Iterator, List, Map, Objects, Vector }
    "mvm" { BigValue, Enums, Faults, Launcher }
    "mocca" { Seq }
    "godiva" {
        Bigint = "bigint", Dynamic = "dynamic", GodivaList = "list", Set = "set", Table = "table", Text = "string",
        Aggregates, Arithmetic, Attempt, Buffers, Builtins, Comparisons, Containers, Copying, Cursor, FiniteSet,
        Foreign, Likeness, Match, Numbers, Operators, Printing, Scan, Sequences, Texts, Values, Walk,
    }
}

members! {
    /// A method is spelt with the simple names of its parameters' types.
    KnownMethod:

    Object { ObjectToString = "toString()" }
    Objects { ObjectsEquals = "equals(Object, Object)", ObjectsHash = "hashCode(Object)" }
    Class { ClassOf = "of(int)", ClassPrimitive = "primitive(String)" }
    Enum { NewEnum = "<init>(String, int)", EnumOrdinal = "ordinal()" }
    Enums { EnumNamed = "valueOf(Enum[], String, String)" }
    Throwable { AddSuppressed = "addSuppressed(Throwable)" }
    NoClassDefFoundError { NewNoClassDefFound = "<init>(String)" }
    ExceptionInInitializerError { NewInitializerError = "<init>(Throwable)" }
    Launcher {
        LauncherArguments = "arguments()", LauncherFinish = "finish()", LauncherUncaught = "uncaught(Throwable)",
    }
    Faults { FaultException = "create(int, String)" }
    Iterable { IterableIterator = "iterator()" }
    Iterator { IteratorHasNext = "hasNext()", IteratorNext = "next()" }
    Collection { CollectionSize = "size()" }
    Map { MapSize = "size()" }
    CharSequence { CharSequenceLength = "length()" }

    Boolean { BoxBoolean = "valueOf(boolean)", UnboxBoolean = "booleanValue()", HashBoolean = "hashCode(boolean)" }
    Byte { BoxByte = "valueOf(byte)", UnboxByte = "byteValue()" }
    Short { BoxShort = "valueOf(short)", UnboxShort = "shortValue()" }
    Character { BoxChar = "valueOf(char)", UnboxChar = "charValue()" }
    Integer { BoxInt = "valueOf(int)", UnboxInt = "intValue()" }
    Long { BoxLong = "valueOf(long)", UnboxLong = "longValue()", HashLong = "hashCode(long)" }
    Float {
        BoxFloat = "valueOf(float)", UnboxFloat = "floatValue()", HashFloat = "hashCode(float)",
        CompareFloats = "compare(float, float)",
    }
    Double {
        BoxDouble = "valueOf(double)", UnboxDouble = "doubleValue()", HashDouble = "hashCode(double)",
        CompareDoubles = "compare(double, double)",
    }

    String {
        StringCompare = "compareTo(String)", StringConcat = "concat(String)", StringEquals = "equals(Object)",
        StringHash = "hashCode()",
        TextOfBoolean = "valueOf(boolean)", TextOfChar = "valueOf(char)", TextOfInt = "valueOf(int)",
        TextOfLong = "valueOf(long)", TextOfFloat = "valueOf(float)", TextOfDouble = "valueOf(double)",
        TextOfObject = "valueOf(Object)",
    }
    StringBuilder {
        NewBuilder = "<init>()", BuilderText = "toString()",
        AppendBoolean = "append(boolean)", AppendChar = "append(char)", AppendInt = "append(int)",
        AppendLong = "append(long)", AppendFloat = "append(float)", AppendDouble = "append(double)",
        AppendString = "append(String)", AppendObject = "append(Object)",
    }
    BigInteger {
        NewBig = "<init>(String)", BigOfLong = "valueOf(long)", BigCompare = "compareTo(BigInteger)",
        BigAdd = "add(BigInteger)", BigSubtract = "subtract(BigInteger)", BigMultiply = "multiply(BigInteger)",
        BigDivide = "divide(BigInteger)", BigRemainder = "remainder(BigInteger)", BigNegate = "negate()",
        BigAnd = "and(BigInteger)", BigOr = "or(BigInteger)", BigXor = "xor(BigInteger)", BigNot = "not()",
        BigShiftLeft = "shiftLeft(int)", BigShiftRight = "shiftRight(int)",
        BigMinimum = "min(BigInteger)", BigMaximum = "max(BigInteger)",
        BigToInt = "intValue()", BigToExactInt = "intValueExact()", BigToLong = "longValue()",
        BigToFloat = "floatValue()", BigToDouble = "doubleValue()",
    }

    GodivaList {
        NewList = "<init>()", NewListWithRoom = "<init>(int)", ListSize = "size()", ListAt = "at(int)",
        ListGet = "get(int)", ListPut = "put(int, dynamic)", ListContains = "contains(dynamic)",
        ListAdd = "add(dynamic)", ListAddAll = "addAll(list)", ListAppend = "append(dynamic)",
    }
    Set {
        NewSet = "<init>()", SetSize = "size()", SetCopy = "copy()", SetCursor = "cursor()",
        SetComplement = "complement()", SetContains = "contains(dynamic)", SetAdd = "add(dynamic)",
        SetRemove = "remove(dynamic)", SetSubtract = "subtract(dynamic)", SetAddAll = "addAll(set)",
        SetRemoveAll = "removeAll(set)", SetRetainAll = "retainAll(set)", SetIsSubset = "isSubsetOf(set)",
        SetIsStrictSubset = "isStrictSubsetOf(set)",
    }
    FiniteSet { SetOverRange = "overRange(int)", SetOverMembers = "overMembers(set)" }
    Table {
        NewTable = "<init>()", NewTableWithDefault = "<init>(dynamic)", TableSize = "size()", TableCopy = "copy()",
        TableGet = "get(dynamic)", TablePut = "put(dynamic, dynamic)", TableRemove = "remove(dynamic)",
        TableContains = "contains(dynamic)", TableFind = "find(dynamic)", TableLoad = "load(int)",
        TableStore = "store(int, dynamic, dynamic)", TableDefault = "getDefault()",
        TableSetDefault = "setDefault(dynamic)", TableKeys = "keyCursor()", TableValues = "valueCursor()",
    }
    Cursor { CursorOver = "over(dynamic)", CursorAdvance = "advance()" }
    Buffers { Resize = "resize(Object, int)" }
    Sequences {
        CharAt = "charAt(String, int)", SubscriptOfDynamic = "subscript(dynamic)", SubscriptOfLong = "clamp(long)",
        SliceText = "sliceText(String, int, int, boolean)", SliceList = "sliceList(list, int, int, boolean)",
    }
    Containers {
        DynamicGet = "get(dynamic, dynamic)", DynamicPut = "put(dynamic, dynamic, dynamic, boolean)",
        DynamicSlice = "slice(dynamic, int, int, boolean)", DynamicSize = "size(dynamic)",
        DynamicField = "field(dynamic, String)", DynamicContains = "contains(dynamic, dynamic)",
        DynamicElements = "elements(dynamic)",
    }
    Operators {
        Apply = "apply(int, dynamic, dynamic)", Update = "update(int, dynamic, dynamic)",
        StandAlone = "standAlone(int, dynamic, dynamic)", Reduce = "reduce(int, dynamic)",
        Total = "total(int, dynamic)", Juxtapose = "juxtapose(dynamic[])",
    }
    Arithmetic { Step = "step(int, dynamic, dynamic)" }
    Aggregates { ShapeMismatch = "mismatch(Object, Object)", FillArray = "fill(Object, dynamic[])" }
    Comparisons {
        Equal = "equal(dynamic, dynamic)", Unequal = "unequal(dynamic, dynamic)", Less = "less(dynamic, dynamic)",
        LessOrEqual = "lessOrEqual(dynamic, dynamic)", Greater = "greater(dynamic, dynamic)",
        GreaterOrEqual = "greaterOrEqual(dynamic, dynamic)",
    }
    Likeness { AlikeOneLevel = "oneLevel(dynamic, dynamic, boolean)", AlikeDeep = "deep(dynamic, dynamic, boolean)" }
    Copying { CopyOneLevel = "oneLevel(dynamic)", CopyDeep = "deep(dynamic)" }
    Printing { DynamicText = "text(dynamic)", ArrayText = "array(Object)" }
    Values {
        IsTrue = "isTrue(dynamic)", OfObject = "ofObject(Object)", ToObject = "toObject(dynamic)",
        ToText = "toText(dynamic)", NoMember = "noMember(dynamic, String, boolean)",
        NoOverload = "noOverload(String, dynamic[])",
    }
    Numbers {
        ToByte = "toByte(dynamic)", ToShort = "toShort(dynamic)", ToChar = "toChar(dynamic)", ToInt = "toInt(dynamic)",
        ToLong = "toLong(dynamic)", ToFloat = "toFloat(dynamic)", ToDouble = "toDouble(dynamic)",
        ToBigint = "toBigint(dynamic)", CastToInt = "castToInt(dynamic)", CastToLong = "castToLong(dynamic)",
        CastToFloat = "castToFloat(dynamic)", CastToDouble = "castToDouble(dynamic)",
        CastToBigint = "castToBigint(dynamic)", Truncate = "truncate(double)", Widens = "widens(dynamic, int)",
        WidensToShort = "widensToShort(dynamic)",
    }
    Walk {
        WalkDescend = "descend(Walk, String, dynamic[])", WalkAdvance = "advance()", WalkGet = "get(int)",
        WalkPut = "put(dynamic)",
    }
    Foreign {
        NewForeign = "<init>(dynamic, dynamic, dynamic)", ForeignSend = "send(dynamic)",
        ForeignReceive = "receive(dynamic)", ForeignError = "error(String)",
    }
    Texts {
        TextsEqual = "areEqual(Object, Object)", CodePointAt = "codePointAt(String, int)",
        CodePointBefore = "before(String, int)", IsLineStart = "isLineStart(String, int)",
        IsLineEnd = "isLineEnd(String, int)",
    }
    Scan { NewScan = "<init>(String, String, String, int, int)", ScanNext = "next(boolean)", ScanText = "text()" }
    Attempt {
        NewAttempt = "<init>(Match, String, int, int)", AttemptOf = "describedBy(Match)", AttemptText = "text()",
        AttemptCapture = "capture(int)", AttemptResult = "result()", AttemptSearch = "search()",
        AttemptSlot = "slot(int)", AttemptSetSlot = "setSlot(int, int)", AttemptClose = "close(int, int, int)",
        AttemptChoose = "choose(int, int, int)", AttemptBacktrack = "backtrack()", AttemptPublish = "publish(int)",
        AttemptBeforeCall = "beforeCall(int)", AttemptAfterCall = "afterCall(int, Object)",
        AttemptTakeCallee = "takeCallee()", AttemptBeforeAction = "beforeAction(int)",
        AttemptAfterAction = "afterAction()",
    }
}

members! {
    KnownField:

    System { StandardOutput = "out" }
    GodivaList { ListCount = "count" }
    Cursor { CursorCurrent = "current" }
    Walk { WalkResult = "result" }
    Scan { ScanStart = "start", ScanEnd = "end" }
    Attempt { AttemptBegin = "begin", AttemptPosition = "position", AttemptSaved = "saved" }
    Numbers { KindInt = "INT", KindLong = "LONG", KindBig = "BIG", KindFloat = "FLOAT", KindDouble = "DOUBLE" }
    Arithmetic {
        Add = "ADD", Subtract = "SUBTRACT", Multiply = "MULTIPLY", Divide = "DIVIDE", Remainder = "REMAINDER",
        Minimum = "MINIMUM", Maximum = "MAXIMUM", And = "AND", Xor = "XOR", Or = "OR", ShiftLeft = "SHIFT_LEFT",
        ShiftRight = "SHIFT_RIGHT", UnsignedShiftRight = "UNSIGNED_SHIFT_RIGHT",
    }
}

/// The name of the static methods that stand for the constructors of `String`, whose objects the machine makes.
pub const STRING_FACTORY: &str = "create";

/// The native that copies an array, `(Object) -> Object`.
pub const CLONE_NATIVE: &str = "object.clone";

impl KnownMethod {
    /// Its name, and the names of its parameters' types.
    pub fn signature(self) -> (&'static str, impl Iterator<Item = &'static str> + Clone) {
        let (name, parameters) = self.spelling().trim_end_matches(')').split_once('(').unwrap_or_default();
        (name, parameters.split_terminator(", "))
    }
}

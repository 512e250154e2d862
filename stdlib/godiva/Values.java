package godiva;

/** Makes {@link dynamic} values, and looks into them. */
final class Values {
    private Values() {}

    /** Makes the calling method fail. It has a type only so that it can follow {@code return}. */
    @Intrinsic("fail")
    static native dynamic fail();

    @Intrinsic("issmall")
    static native boolean isInt(dynamic value);

    @Intrinsic("convert")
    static native long bits(dynamic small);

    @Intrinsic("convert")
    static native dynamic small(long bits);

    /** For a value that is no {@code int}. */
    @Intrinsic("cast")
    static native Object reference(dynamic value);

    /** For an object that is no {@code Integer}. */
    @Intrinsic("cast")
    static native dynamic ofReference(Object object);

    /** For a value that is an {@code int}. */
    static int intOf(dynamic value) {
        return (int) bits(value);
    }

    static dynamic ofInt(int value) {
        return small(value);
    }

    static dynamic ofObject(Object object) {
        return object instanceof Integer boxed ? small(boxed.intValue()) : ofReference(object);
    }

    static Object toObject(dynamic value) {
        return isInt(value) ? Integer.valueOf(intOf(value)) : reference(value);
    }

    /** The object that a value is, or null for an {@code int}: enough for {@code instanceof} with other classes. */
    static Object peek(dynamic value) {
        return isInt(value) ? null : reference(value);
    }

    static String toText(dynamic value) {
        if (peek(value) instanceof String text) {
            return text;
        }
        throw misfit("cannot convert", value, " to string");
    }

    /** Whether a condition with this result succeeds. */
    static boolean isTrue(dynamic value) {
        return !(peek(value) instanceof Boolean truth) || truth.booleanValue();
    }

    /** The name of a value's type, as Godiva code would write it. */
    static String typeOf(dynamic value) {
        if (value == null) {
            return "null";
        }
        String name = toObject(value).getClass().getSimpleName();
        return switch (name) {
            case "Integer" -> "int";
            case "Character" -> "char";
            case "Boolean" -> "boolean";
            case "Byte" -> "byte";
            case "Short" -> "short";
            case "Long" -> "long";
            case "Float" -> "float";
            case "Double" -> "double";
            case "String" -> "string";
            case "BigInteger" -> "bigint";
            case "FiniteSet" -> "set";
            default -> name;
        };
    }

    /** What to throw when a value is not what an operation needs: {@code problem} goes before its type. */
    static RuntimeException misfit(String problem, dynamic value, String rest) {
        String message = problem + " " + typeOf(value) + rest;
        return value == null ? new NullPointerException(message) : new ClassCastException(message);
    }

    /** What to throw when an object lacks a member. */
    static RuntimeException noMember(dynamic object, String name, boolean isMethod) {
        if (isMethod && name.equals("gen")) {
            return misfit("cannot apply @ to", object, "");
        }
        String message = typeOf(object) + " has no " + (isMethod ? "such method " : "field ") + name;
        return object == null ? new NullPointerException(message) : new ClassCastException(message);
    }

    /** What to throw when no overload of a method takes these arguments. */
    static RuntimeException noOverload(String method, dynamic[] arguments) {
        String types = "";
        for (dynamic argument : arguments) {
            types += (types.isEmpty() ? "" : ", ") + typeOf(argument);
        }
        return new ClassCastException("cannot call " + method + " with (" + types + ")");
    }
}

import java.lang.reflect.*;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of the generated program: a use of one member, or a sample value. Operands are written {@code a[0]} and so on.
 *
 * @param owner the class that the member is tried on, or null for a sample
 * @param operands the receiver, if there is one, and then the parameters
 */
record Expression(String name, String source, Class<?> owner, boolean hasReceiver, List<Class<?>> operands,
        Class<?> result) {
    static Expression sample(String source) {
        return new Expression(source, source, null, false, List.of(), Object.class);
    }

    static Expression of(Class<?> owner, Field field) {
        String source = owner.getCanonicalName() + "." + field.getName();
        return new Expression(source, source, owner, false, List.of(), field.getType());
    }

    static Expression of(Class<?> owner, Executable member) {
        boolean hasReceiver = member instanceof Method && !Modifier.isStatic(member.getModifiers());
        List<Class<?>> operands = new ArrayList<>(hasReceiver ? List.of(owner) : List.of());
        List<String> arguments = new ArrayList<>();
        List<String> parameters = new ArrayList<>();
        for (Class<?> type : member.getParameterTypes()) {
            arguments.add(operand(type, operands.size()));
            parameters.add(type.getSimpleName());
            operands.add(type);
        }
        String className = owner.getCanonicalName();
        String call = "(" + String.join(", ", arguments) + ")";
        String signature = "(" + String.join(", ", parameters) + ")";
        if (member instanceof Method method) {
            String selector = "." + method.getName();
            String source = (hasReceiver ? "(" + operand(owner, 0) + ")" : className) + selector + call;
            return new Expression(className + selector + signature, source, owner, hasReceiver, operands,
                    method.getReturnType());
        }
        return new Expression(className + ".new" + signature, "new " + className + call, owner, false, operands, owner);
    }

    private static String operand(Class<?> type, int index) {
        return "(" + type.getCanonicalName() + ") a[" + index + "]";
    }

    boolean isSample() {
        return owner == null;
    }

    String statement() {
        return result == void.class ? source + "; return null;" : "return " + source + ";";
    }
}

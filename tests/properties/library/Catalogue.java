import java.io.IOException;
import java.lang.reflect.*;
import java.net.URI;
import java.nio.file.*;
import java.util.*;
import java.util.regex.Pattern;
import java.util.stream.*;

/** Reads the JDK's signatures, and gives the expressions that a run may use. */
final class Catalogue {
    /** What these return is worth calling further, since much of a class's behaviour is in its views. */
    private static final List<Class<?>> VIEWS = List.of(Iterator.class, ListIterator.class, Enumeration.class,
            Collection.class, List.class, Set.class, SortedSet.class, NavigableSet.class, Map.class, SortedMap.class,
            NavigableMap.class, Map.Entry.class, Queue.class, Deque.class, Comparator.class);

    private final Pattern forbidden;
    private final Map<String, Expression> expressions = new TreeMap<>();
    private final List<Expression> samples = new ArrayList<>();

    Catalogue(Path home) throws IOException {
        forbidden = anyOf(home.resolve("forbidden.txt"));
        for (String line : lines(home.resolve("samples.txt"))) {
            Arrays.stream(line.split(" \\| ")).map(Expression::sample).forEach(samples::add);
        }
    }

    static List<String> lines(Path file) throws IOException {
        return Files.readAllLines(file).stream().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
    }

    static Pattern anyOf(Path file) throws IOException {
        return Pattern.compile(String.join("|", lines(file)));
    }

    /** The public classes of a package, or one class by its binary name. */
    static List<Class<?>> classesNamed(String name) throws IOException, ClassNotFoundException {
        if (!name.equals(name.toLowerCase(Locale.ROOT))) {
            return List.of(Class.forName(name));
        }
        Path module = Path.of(URI.create("jrt:/java.base")).resolve(name.replace('.', '/'));
        List<Class<?>> classes = new ArrayList<>();
        try (Stream<Path> files = Files.list(module)) {
            for (String file : files.map(path -> path.getFileName().toString()).sorted().toList()) {
                if (file.endsWith(".class")) {
                    classes.add(Class.forName(name + "." + file.replace(".class", ""), false, null));
                }
            }
        }
        return classes.stream().filter(Catalogue::isPublic).toList();
    }

    private static boolean isPublic(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return Modifier.isPublic(type.getModifiers()) && (outer == null || isPublic(outer));
    }

    List<Expression> expressionsFor(List<Class<?>> classes) {
        classes.forEach(this::addMembers);
        for (Expression member : List.copyOf(expressions.values())) {
            member.operands().forEach(this::addConstants);
        }
        for (int depth = 0; depth < 2; depth++) {
            expressions.values().stream().map(Expression::result).distinct().toList().forEach(this::addView);
        }
        return Stream.concat(samples.stream(), expressions.values().stream()).toList();
    }

    private void addView(Class<?> type) {
        if (VIEWS.contains(type)) {
            addMembers(type);
        } else if (BaseStream.class.isAssignableFrom(type) && type != BaseStream.class) {
            String source = "((" + type.getName() + ") a[0]).limit(100).toArray()";
            add(new Expression(type.getName() + ".elements()", source, type, true, List.of(type), Object[].class));
        }
    }

    private void addConstants(Class<?> type) {
        for (Field field : type.getFields()) {
            Expression constant = Expression.of(type, field);
            if (Modifier.isStatic(field.getModifiers()) && field.getType() == type && isAllowed(constant)) {
                expressions.put("sample " + constant.name(), Expression.sample(constant.source()));
            }
        }
    }

    private void addMembers(Class<?> type) {
        if (!Modifier.isAbstract(type.getModifiers())) {
            Arrays.stream(type.getConstructors()).forEach(constructor -> add(Expression.of(type, constructor)));
        }
        for (Field field : type.getFields()) {
            if (Modifier.isStatic(field.getModifiers())) {
                add(Expression.of(type, field));
            }
        }
        // The order of getMethods is unspecified, and covariant overrides give the same name twice.
        Method[] methods = type.getMethods();
        Arrays.sort(methods, Comparator.comparing(Method::toString));
        for (Method method : methods) {
            boolean hashesIdentity = method.getDeclaringClass() == Enum.class && method.getName().equals("hashCode");
            if (method.getDeclaringClass() != Object.class && !hashesIdentity && isCallable(type, method)) {
                add(Expression.of(type, method));
            }
        }
    }

    /** Whether source code can make the call with erased arguments, as it cannot to {@code compareTo(Object)}. */
    private static boolean isCallable(Class<?> type, Method method) {
        Type[] parameters = method.getGenericParameterTypes();
        boolean takesVariable = Arrays.stream(parameters).anyMatch(TypeVariable.class::isInstance);
        boolean isSpecialised = takesVariable && method.getTypeParameters().length == 0
                && type.getTypeParameters().length == 0;
        Class<?> parent = method.getDeclaringClass().getSuperclass();
        boolean exposesHiddenMethod = parent != null && !isPublic(parent) && !method.getName().equals("compareTo");
        return !isSpecialised && (!method.isBridge() || exposesHiddenMethod);
    }

    private boolean isAllowed(Expression expression) {
        return !forbidden.matcher(expression.name()).find();
    }

    private void add(Expression member) {
        if (isAllowed(member)) {
            expressions.merge(member.name(), member,
                    (known, other) -> known.result().isAssignableFrom(other.result()) ? other : known);
        }
    }
}

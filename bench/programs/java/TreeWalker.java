// Interprets a small Lisp by walking its tree: megamorphic calls, boxed numbers, closures and linked environments.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

public class TreeWalker {
    static final int SIZE = 250; // small: 5

    static final String PROGRAM = """
            (define fib (fn (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))))
            (define range (fn (a b) (if (< a b) (cons a (range (+ a 1) b)) nil)))
            (define map (fn (f xs) (if (= xs nil) nil (cons (f (head xs)) (map f (tail xs))))))
            (define fold (fn (f sum xs) (if (= xs nil) sum (fold f (f sum (head xs)) (tail xs)))))
            (define scale (fn (k) (fn (x) (* k x))))
            (define row (fn (k) (fold (fn (a b) (+ a b)) 0 (map (scale k) (range 0 100)))))
            (define main (fn (n) (+ (fib 20) (fold (fn (a b) (+ a (row b))) n (range 0 100)))))
            """;

    record Pair(Object head, Object tail) {}

    record Frame(Object[] slots, Frame outer) {}

    record Closure(Node body, Frame frame) {}

    static final Object NIL = "nil";
    static final Map<String, Object> globals = new HashMap<>(Map.of("nil", NIL));

    interface Node {
        Object evaluate(Frame frame);
    }

    record Constant(Object value) implements Node {
        public Object evaluate(Frame frame) {
            return value;
        }
    }

    record Global(String name) implements Node {
        public Object evaluate(Frame frame) {
            return globals.get(name);
        }
    }

    record Local(int depth, int slot) implements Node {
        public Object evaluate(Frame frame) {
            for (int i = 0; i < depth; i++) {
                frame = frame.outer();
            }
            return frame.slots()[slot];
        }
    }

    record If(Node condition, Node then, Node otherwise) implements Node {
        public Object evaluate(Frame frame) {
            return (Boolean) condition.evaluate(frame) ? then.evaluate(frame) : otherwise.evaluate(frame);
        }
    }

    record Binary(BinaryOperator<Object> operator, Node left, Node right) implements Node {
        public Object evaluate(Frame frame) {
            return operator.apply(left.evaluate(frame), right.evaluate(frame));
        }
    }

    record Select(boolean head, Node pair) implements Node {
        public Object evaluate(Frame frame) {
            Pair value = (Pair) pair.evaluate(frame);
            return head ? value.head() : value.tail();
        }
    }

    record Lambda(Node body) implements Node {
        public Object evaluate(Frame frame) {
            return new Closure(body, frame);
        }
    }

    record Call(Node function, Node[] arguments) implements Node {
        public Object evaluate(Frame frame) {
            Closure closure = (Closure) function.evaluate(frame);
            Object[] slots = new Object[arguments.length];
            for (int i = 0; i < slots.length; i++) {
                slots[i] = arguments[i].evaluate(frame);
            }
            return closure.body().evaluate(new Frame(slots, closure.frame()));
        }
    }

    static class Parser {
        final Deque<String> tokens;
        final List<List<String>> scopes = new ArrayList<>();

        Parser(String text) {
            tokens = new ArrayDeque<>(Arrays.asList(text.replace("(", " ( ").replace(")", " ) ").trim().split("\\s+")));
        }

        Node expression() {
            String token = tokens.remove();
            if (token.equals("(")) {
                Node node = form();
                tokens.remove();
                return node;
            }
            for (int depth = 0; depth < scopes.size(); depth++) {
                if (scopes.get(depth).contains(token)) {
                    return new Local(depth, scopes.get(depth).indexOf(token));
                }
            }
            return Character.isDigit(token.charAt(0)) ? new Constant(Integer.valueOf(token)) : new Global(token);
        }

        Node form() {
            String word = tokens.remove();
            return switch (word) {
                case "define" -> new Constant(globals.put(tokens.remove(), expression().evaluate(null)));
                case "fn" -> lambda();
                case "if" -> new If(expression(), expression(), expression());
                case "head", "tail" -> new Select(word.equals("head"), expression());
                case "cons" -> binary(Pair::new);
                case "+" -> binary((a, b) -> (Integer) a + (Integer) b);
                case "-" -> binary((a, b) -> (Integer) a - (Integer) b);
                case "*" -> binary((a, b) -> (Integer) a * (Integer) b);
                case "<" -> binary((a, b) -> (Integer) a < (Integer) b);
                case "=" -> binary((a, b) -> b.equals(a));
                default -> {
                    tokens.push(word);
                    yield call();
                }
            };
        }

        Node binary(BinaryOperator<Object> operator) {
            return new Binary(operator, expression(), expression());
        }

        Node lambda() {
            List<String> parameters = new ArrayList<>();
            tokens.remove();
            for (String name = tokens.remove(); !name.equals(")"); name = tokens.remove()) {
                parameters.add(name);
            }
            scopes.add(0, parameters);
            Node body = expression();
            scopes.remove(0);
            return new Lambda(body);
        }

        Node call() {
            Node function = expression();
            List<Node> arguments = new ArrayList<>();
            while (!tokens.peek().equals(")")) {
                arguments.add(expression());
            }
            return new Call(function, arguments.toArray(new Node[0]));
        }
    }

    public static void main(String[] args) {
        Parser parser = new Parser(PROGRAM);
        while (!parser.tokens.isEmpty()) {
            parser.expression();
        }
        long check = 0;
        for (int round = 0; round < SIZE; round++) {
            Node call = new Call(new Global("main"), new Node[] {new Constant(round)});
            check = (check * 31 + (Integer) call.evaluate(null)) % 1000000007;
        }
        System.out.println(check);
    }
}

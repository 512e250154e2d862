/** Parses formulas, differentiates them and simplifies the result: sealed types, records and patterns. */
public class Derivative {
    sealed interface Formula {}

    record Number(int value) implements Formula {
        public String toString() {
            return Integer.toString(value);
        }
    }

    record X() implements Formula {
        public String toString() {
            return "x";
        }
    }

    record Sum(Formula left, Formula right) implements Formula {
        public String toString() {
            return "(" + left + " + " + right + ")";
        }
    }

    record Product(Formula left, Formula right) implements Formula {
        public String toString() {
            return left + " * " + right;
        }
    }

    static final Formula ZERO = new Number(0);
    static final Formula ONE = new Number(1);

    static Formula plus(Formula a, Formula b) {
        if (a instanceof Number m && b instanceof Number n) {
            return new Number(m.value() + n.value());
        }
        return a.equals(ZERO) ? b : b.equals(ZERO) ? a : new Sum(a, b);
    }

    static Formula times(Formula a, Formula b) {
        if (a.equals(ZERO) || b.equals(ZERO)) {
            return ZERO;
        }
        return a.equals(ONE) ? b : b.equals(ONE) ? a : new Product(a, b);
    }

    static Formula derive(Formula formula) {
        if (formula instanceof Sum sum) {
            return plus(derive(sum.left()), derive(sum.right()));
        }
        if (formula instanceof Product p) {
            return plus(times(derive(p.left()), p.right()), times(p.left(), derive(p.right())));
        }
        return formula instanceof X ? ONE : ZERO;
    }

    /** Reads sums of products of digits, x and parentheses. */
    static class Parser {
        private final String text;
        private int position;

        Parser(String text) {
            this.text = text.replace(" ", "");
        }

        private boolean skip(char wanted) {
            boolean found = position < text.length() && text.charAt(position) == wanted;
            position += found ? 1 : 0;
            return found;
        }

        Formula sum() {
            Formula first = product();
            return skip('+') ? plus(first, sum()) : first;
        }

        private Formula product() {
            Formula first = atom();
            return skip('*') ? times(first, product()) : first;
        }

        private Formula atom() {
            char next = text.charAt(position++);
            return switch (next) {
                case 'x' -> new X();
                case '(' -> {
                    Formula inner = sum();
                    skip(')');
                    yield inner;
                }
                default -> new Number(Character.digit(next, 10));
            };
        }
    }

    public static void main(String[] args) {
        String formulas = """
                3 * x + 4
                x * x
                (x + 1) * (x + 2)
                """;
        formulas.lines()
                .map(line -> new Parser(line).sum())
                .forEach(formula -> System.out.printf("d/dx %-20s = %s%n", formula, derive(formula)));
    }
}

// Prints and parses a JSON document: string building, character scanning, maps and lists.
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

public class Json {
    static final int SIZE = 200; // small: 4

    static final String[] WORDS = {"id", "name", "tags", "say \"hi\"", "line\nbreak", "children", "size", "a\\b"};

    static Object generate(Random random, int depth) {
        switch (depth == 0 ? random.nextInt(4) : depth > 3 ? 4 + random.nextInt(2) : random.nextInt(6)) {
            case 0:
                return (long) random.nextInt(2000000) - 1000000;
            case 1:
            case 2:
                return WORDS[random.nextInt(WORDS.length)] + random.nextInt(100);
            case 3:
                return random.nextInt(3) == 0 ? null : random.nextBoolean();
            case 4:
                List<Object> list = new ArrayList<>();
                for (int i = 2 + random.nextInt(6); i > 0; i--) {
                    list.add(generate(random, depth - 1));
                }
                return list;
            default:
                Map<String, Object> map = new LinkedHashMap<>();
                for (int i = 2 + random.nextInt(6); i > 0; i--) {
                    map.put(WORDS[random.nextInt(WORDS.length)] + i, generate(random, depth - 1));
                }
                return map;
        }
    }

    static void print(Object value, StringBuilder out) {
        if (value instanceof String text) {
            out.append('"');
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                switch (c) {
                    case '"', '\\' -> out.append('\\').append(c);
                    case '\n' -> out.append("\\n");
                    default -> out.append(c);
                }
            }
            out.append('"');
        } else if (value instanceof List<?> list) {
            String separator = "[";
            for (Object element : list) {
                print(element, out.append(separator));
                separator = ", ";
            }
            out.append(']');
        } else if (value instanceof Map<?, ?> map) {
            String separator = "{";
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                print(entry.getKey(), out.append(separator));
                print(entry.getValue(), out.append(": "));
                separator = ", ";
            }
            out.append('}');
        } else {
            out.append(value);
        }
    }

    static class Parser {
        final String text;
        int position;

        Parser(String text) {
            this.text = text;
        }

        boolean accept(char wanted) {
            while (text.charAt(position) == ' ') {
                position++;
            }
            if (text.charAt(position) != wanted) {
                return false;
            }
            position++;
            return true;
        }

        void expect(char wanted) {
            if (!accept(wanted)) {
                throw new IllegalStateException("expected " + wanted + " at " + position);
            }
        }

        Object value() {
            if (accept('"')) {
                return restOfString();
            }
            if (accept('[')) {
                List<Object> list = new ArrayList<>();
                do {
                    list.add(value());
                } while (accept(','));
                expect(']');
                return list;
            }
            if (accept('{')) {
                Map<String, Object> map = new LinkedHashMap<>();
                do {
                    expect('"');
                    String key = restOfString();
                    expect(':');
                    map.put(key, value());
                } while (accept(','));
                expect('}');
                return map;
            }
            int start = position++;
            while (Character.isLetterOrDigit(text.charAt(position))) {
                position++;
            }
            String word = text.substring(start, position);
            return switch (word) {
                case "null" -> null;
                case "true" -> true;
                case "false" -> false;
                default -> Long.parseLong(word);
            };
        }

        String restOfString() {
            StringBuilder result = new StringBuilder();
            for (char c = text.charAt(position++); c != '"'; c = text.charAt(position++)) {
                if (c == '\\') {
                    c = text.charAt(position++);
                    c = c == 'n' ? '\n' : c;
                }
                result.append(c);
            }
            return result.toString();
        }
    }

    public static void main(String[] args) {
        Object document = generate(new Random(1), 8);
        long check = 0;
        for (int round = 0; round < SIZE; round++) {
            StringBuilder out = new StringBuilder();
            print(document, out);
            Object copy = new Parser(out.toString()).value();
            check = (check * 31 + out.length() + (copy.equals(document) ? copy.hashCode() : 0)) % 1000000007;
            document = copy;
        }
        System.out.println(check);
    }
}

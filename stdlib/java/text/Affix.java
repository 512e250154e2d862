package java.text;

/** The text before or after a number. It is kept with a quote before each sign that stands for a symbol. */
final class Affix {
    static final char CURRENCY_CODE = 'C';

    private final String template;

    Affix(String template) {
        this.template = template;
    }

    static Affix literal(String text) {
        return new Affix(text.replace("'", "''"));
    }

    Affix withMinus() {
        return new Affix("'-".concat(template));
    }

    boolean sameAs(Affix other) {
        return template.equals(other.template);
    }

    String text(DecimalFormatSymbols symbols) {
        return template.indexOf('\'') < 0 ? template : write(symbols, new StringBuffer(), new FieldPosition(0))
                .toString();
    }

    StringBuffer write(DecimalFormatSymbols symbols, StringBuffer out, FieldPosition position) {
        for (int i = 0; i < template.length(); i++) {
            char c = template.charAt(i);
            if (c != '\'' || template.charAt(++i) == '\'') {
                out.append(c);
                continue;
            }
            int start = out.length();
            char sign = template.charAt(i);
            out.append(symbol(sign, symbols));
            NumberFormat.Field field = sign == '-' ? NumberFormat.Field.SIGN : sign == '%' ? NumberFormat.Field.PERCENT
                    : sign == '‰' ? NumberFormat.Field.PERMILLE : NumberFormat.Field.CURRENCY;
            position.written(field, -1, field, start, out.length());
        }
        return out;
    }

    private static String symbol(char sign, DecimalFormatSymbols symbols) {
        return switch (sign) {
            case '-' -> symbols.minusText;
            case '%' -> symbols.percentText;
            case '‰' -> symbols.perMilleText;
            case '¤' -> symbols.getCurrencySymbol();
            default -> symbols.getInternationalCurrencySymbol();
        };
    }

    String toPattern(NumberPattern.Signs signs) {
        StringBuilder pattern = new StringBuilder();
        int start = 0;
        for (int i = template.indexOf('\''); i >= 0; i = template.indexOf('\'', start)) {
            char sign = template.charAt(i + 1);
            pattern.append(signs.quoted(template.substring(start, i)));
            pattern.append(sign == '\'' ? "''" : sign == CURRENCY_CODE ? "¤¤" : signs.symbols == null
                    ? String.valueOf(sign) : sign == '¤' ? "¤" : symbol(sign, signs.symbols));
            start = i + 2;
        }
        return pattern.append(signs.quoted(template.substring(start))).toString();
    }
}

package mvm.time.format;

/** Fixed text. */
final class LiteralPart extends Part {
    private final String text;

    LiteralPart(String text) {
        this.text = text;
    }

    @Override
    boolean write(Writing out) {
        out.text.append(text);
        return true;
    }

    @Override
    boolean read(Reading in) {
        return in.skip(text);
    }

    @Override
    public String toString() {
        return text.equals("'") ? "''" : "'" + text.replace("'", "''") + "'";
    }
}

package mvm.time.format;

import java.util.function.Consumer;

/** Takes no text, and changes how the rest is read. */
final class SettingPart extends Part {
    private final String description;
    private final Consumer<Reading> change;

    SettingPart(String description, Consumer<Reading> change) {
        this.description = description;
        this.change = change;
    }

    @Override
    boolean write(Writing out) {
        return true;
    }

    @Override
    boolean read(Reading in) {
        change.accept(in);
        return true;
    }

    @Override
    public String toString() {
        return description;
    }
}

package java.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps all the fields that a format writes, to make them attributes of its text. */
final class FieldRecorder extends FieldPosition {
    private final List<Consumer<AttributedString>> marks = new ArrayList<>();

    private FieldRecorder() {
        super(-1);
    }

    static AttributedCharacterIterator format(Format format, Object value) {
        FieldRecorder recorder = new FieldRecorder();
        AttributedString text = new AttributedString(format.format(requireNonNull(value), new StringBuffer(), recorder)
                .toString());
        recorder.marks.forEach(mark -> mark.accept(text));
        return text.getIterator();
    }

    @Override
    void written(Format.Field kind, int number, Object value, int start, int limit) {
        if (start < limit) {
            marks.add(text -> text.addAttribute(kind, value, start, limit));
        }
    }
}

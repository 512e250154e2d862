package mvm.stream;

/**
 * What all the stages of a stream share, above all the current element. Since it stays in one place, a stage that only
 * picks elements needs neither to copy them nor to know their type.
 */
final class Flow {
    Object object;
    int intValue;
    long longValue;
    double doubleValue;
    boolean parallel;
    Runnable onClose;
    /** The last {@code mapMulti} among the stages, until an operation takes over running it. */
    Pusher pusher;
    /** The stream that the last busy {@code flatMap} is reading, and through its {@code earlierPart} the others. */
    private Flow openPart;
    private Flow earlierPart;

    /** Advances a stage of another stream and takes over its element. */
    boolean pull(Step step, Flow other) {
        if (!step.advance()) return false;
        copy(other);
        return true;
    }

    void copy(Flow other) {
        object = other.object;
        intValue = other.intValue;
        longValue = other.longValue;
        doubleValue = other.doubleValue;
    }

    Pusher takePusher() {
        Pusher taken = pusher;
        pusher = null;
        return taken;
    }

    void open(Flow part) {
        part.earlierPart = openPart;
        openPart = part;
    }

    void closeLastPart() {
        Flow part = openPart;
        if (part == null) return;
        openPart = part.earlierPart;
        part.close();
    }

    /** For a stage that wants no more elements. Gives the false that such a stage then returns. */
    boolean stopEarly() {
        while (openPart != null) closeLastPart();
        return false;
    }

    void close() {
        stopEarly();
        Runnable handler = onClose;
        onClose = null;
        if (handler != null) handler.run();
    }
}

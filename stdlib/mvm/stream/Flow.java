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

    void close() {
        Runnable handler = onClose;
        onClose = null;
        if (handler != null) handler.run();
    }
}

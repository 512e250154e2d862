package mvm.stream;

/**
 * One stage of a stream. Stages pull from the one before, so a stream is lazy an element at a time, and each operation
 * is one lambda that a program reaches only if it uses the operation.
 */
interface Step {
    /**
     * Leaves the next element in the stream's {@link Flow}.
     * After false it is called again only by a {@link Pusher}.
     */
    boolean advance();
}

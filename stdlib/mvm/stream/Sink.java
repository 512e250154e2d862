package mvm.stream;

/** The end of a stream whose elements are pushed. */
interface Sink {
    /** Takes the element that is in the {@link Flow}, and tells whether more are wanted. */
    boolean accept();
}

package java.io;

/** A marker that has no effect: there is no serialisation. */
public interface Serializable {}

package java.nio.channels;

/** A channel for both directions. */
public interface ByteChannel extends ReadableByteChannel, WritableByteChannel {}

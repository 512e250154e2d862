package java.nio.channels;

/** A channel that an interrupt closes. */
public interface InterruptibleChannel extends Channel {}

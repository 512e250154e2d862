package java.util.concurrent;

import java.util.Map;

/** A map whose compound operations are atomic, as they all are with one thread. */
public interface ConcurrentMap<K, V> extends Map<K, V> {}

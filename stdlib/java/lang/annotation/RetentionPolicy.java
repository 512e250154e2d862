package java.lang.annotation;

/** The choices of {@link Retention}. */
public enum RetentionPolicy {
    SOURCE, CLASS, RUNTIME
}

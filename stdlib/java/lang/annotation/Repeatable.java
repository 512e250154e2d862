package java.lang.annotation;

/** Names the container of an annotation that may be repeated. */
public @interface Repeatable {
    Class<? extends Annotation> value();
}

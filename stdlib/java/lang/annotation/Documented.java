package java.lang.annotation;

/** Says that an annotation belongs in documentation. */
public @interface Documented {}

package java.nio.file.attribute;

/** An attribute that a file is created with. */
public interface FileAttribute<T> {
    String name();

    T value();
}

package java.nio.file.attribute;

/** A group of a file store's attributes. */
public interface FileStoreAttributeView extends AttributeView {}

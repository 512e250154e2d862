package java.io;

/** Checks a restored object. */
public interface ObjectInputValidation {
    void validateObject() throws InvalidObjectException;
}

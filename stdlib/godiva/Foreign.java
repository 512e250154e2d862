package godiva;

import java.math.BigInteger;
import mvm.BigValue;

/**
 * Converts values for the functions of an imported Marie Curry or Mozzarella file. There an integer has any size, a
 * list is an array of dynamic values, and booleans and "nothing" are atoms, which only the compiler can name.
 */
final class Foreign {
    private static final long SMALL_LIMIT = 1L << 62;

    private final dynamic none;
    private final dynamic no;
    private final dynamic yes;

    Foreign(dynamic none, dynamic no, dynamic yes) {
        this.none = none;
        this.no = no;
        this.yes = yes;
    }

    dynamic send(dynamic value) {
        Object object = Values.peek(value);
        if (Values.isInt(value) || object instanceof String) {
            return value;
        } else if (object == null) {
            return none;
        } else if (object instanceof Boolean truth) {
            return truth ? yes : no;
        } else if (object instanceof Character character) {
            return Values.ofReference(character.toString());
        } else if (Numbers.kindOf(value) <= Numbers.BIG) {
            return sendInteger(Numbers.castToBigint(value));
        } else if (!Aggregates.isVector(object)) {
            throw Values.misfit("cannot pass", value, " to another language");
        }
        dynamic[] elements = new dynamic[Aggregates.length(object)];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = send(Aggregates.get(object, i));
        }
        return Values.ofReference(elements);
    }

    private static dynamic sendInteger(BigInteger number) {
        if (number.bitLength() < 64 && number.longValue() >= -SMALL_LIMIT && number.longValue() < SMALL_LIMIT) {
            return Values.small(number.longValue());
        }
        byte[] bytes = number.toByteArray();
        return Values.ofReference(BigValue.fromBytes(bytes, 0, bytes.length));
    }

    /** An integer comes back as an {@code int} if it fits one, and else as a {@code bigint}. */
    dynamic receive(dynamic value) {
        if (Values.isInt(value)) {
            long number = Values.bits(value);
            return number == (int) number ? value : Values.ofReference(BigInteger.valueOf(number));
        } else if (value == none) {
            return null;
        } else if (value == yes || value == no) {
            return Values.ofReference(value == yes);
        } else if (Values.reference(value) instanceof BigValue big) {
            return Values.ofReference(new BigInteger(big.toBytes()));
        } else if (Values.reference(value) instanceof dynamic[] elements) {
            list received = new list(elements.length);
            for (dynamic element : elements) {
                received.add(receive(element));
            }
            return Values.ofReference(received);
        }
        return value;
    }

    /** What an error of the other language is in this one. */
    static RuntimeException error(String message) {
        return new RuntimeException(message);
    }
}

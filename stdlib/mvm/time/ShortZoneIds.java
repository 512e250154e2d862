package mvm.time;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;

/** The old names of three letters, as a map that costs nothing to make. */
public final class ShortZoneIds extends AbstractMap<String, String> {
    private static final String PAIRS = "ACT=Australia/Darwin AET=Australia/Sydney AGT=America/Argentina/Buenos_Aires "
            + "ART=Africa/Cairo AST=America/Anchorage BET=America/Sao_Paulo BST=Asia/Dhaka CAT=Africa/Harare "
            + "CNT=America/St_Johns CST=America/Chicago CTT=Asia/Shanghai EAT=Africa/Addis_Ababa ECT=Europe/Paris "
            + "IET=America/Indiana/Indianapolis IST=Asia/Kolkata JST=Asia/Tokyo MIT=Pacific/Apia NET=Asia/Yerevan "
            + "NST=Pacific/Auckland PLT=Asia/Karachi PNT=America/Phoenix PRT=America/Puerto_Rico "
            + "PST=America/Los_Angeles SST=Pacific/Guadalcanal VST=Asia/Ho_Chi_Minh EST=-05:00 MST=-07:00 HST=-10:00 ";

    /** Null if it is not one of the names. */
    public static String find(String name) {
        int at = name.length() == 3 ? PAIRS.indexOf(name.concat("=")) : -1;
        return at < 0 ? null : PAIRS.substring(at + 4, PAIRS.indexOf(' ', at));
    }

    @Override
    public String get(Object name) {
        return requireNonNull(name, "name") instanceof String text ? find(text) : null;
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return 28;
            }

            @Override
            public Iterator<Map.Entry<String, String>> iterator() {
                return new Iterator<>() {
                    private int at;

                    @Override
                    public boolean hasNext() {
                        return at < PAIRS.length();
                    }

                    @Override
                    public Map.Entry<String, String> next() {
                        if (!hasNext()) {
                            throw new NoSuchElementException();
                        }
                        String name = PAIRS.substring(at, at + 3);
                        at = PAIRS.indexOf(' ', at) + 1;
                        return new SimpleImmutableEntry<>(name, find(name));
                    }
                };
            }
        };
    }

    @Override
    public String remove(Object name) {
        throw new UnsupportedOperationException();
    }
}

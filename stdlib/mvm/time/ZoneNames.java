package mvm.time;

import java.time.zone.ZoneRulesProvider;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import mvm.text.LocaleData;

/** What locales call the zones. */
public final class ZoneNames {
    public static final int STANDARD = 0;
    public static final int DAYLIGHT = 1;
    public static final int GENERIC = 2;

    /** Many zones share a name, which then stands for the first of these that has it. */
    private static final String PREFERRED =
            "UTC GMT America/New_York America/Chicago America/Denver America/Los_Angeles "
            + "America/Anchorage Pacific/Honolulu America/Halifax America/St_Johns America/Sao_Paulo Europe/London "
            + "Europe/Paris Europe/Bucharest Atlantic/Canary Europe/Moscow Asia/Kolkata Asia/Jerusalem Asia/Shanghai "
            + "Asia/Tokyo Asia/Seoul Asia/Singapore Asia/Hong_Kong Asia/Dubai Asia/Karachi Asia/Bangkok Africa/Lagos "
            + "Africa/Maputo Africa/Nairobi Africa/Johannesburg Australia/Sydney Australia/Adelaide Australia/Perth "
            + "Pacific/Auckland";
    private static final Map<String, Map<String, String[]>> ROWS_BY_LOCALE = new HashMap<>();

    private ZoneNames() {}

    /** The long and the short name of each kind in turn, or null. The locale is a key of the tables. */
    public static String[] row(String id, String locale) {
        return LocaleData.split(LocaleData.find(locale, "zones/".concat(id)));
    }

    public static String find(String id, int kind, boolean full, String locale) {
        String[] row = row(id, locale);
        return row == null ? null : row[2 * kind + (full ? 0 : 1)];
    }

    /** The rows of all zones, in the order in which a parser should try them. */
    public static Map<String, String[]> rows(String locale) {
        Map<String, String[]> rows = ROWS_BY_LOCALE.get(locale);
        if (rows == null) {
            rows = new LinkedHashMap<>();
            for (String id : (PREFERRED + " " + ZoneRulesProvider.systemIds()).split(" ")) {
                String[] row = row(id, locale);
                if (row != null) {
                    rows.put(id, row);
                }
            }
            ROWS_BY_LOCALE.put(locale, rows);
        }
        return rows;
    }
}

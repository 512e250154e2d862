package mvm.time.format;

import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.temporal.TemporalQueries;

/** The name of a calendar. */
final class ChronologyPart extends Part {
    @Override
    boolean write(Writing out) {
        Chronology chronology = out.ask(TemporalQueries.chronology());
        if (chronology != null) {
            out.text.append(chronology.getId());
        }
        return chronology != null;
    }

    @Override
    boolean read(Reading in) {
        if (in.sees("ISO")) {
            in.fields.chronology = IsoChronology.INSTANCE;
        }
        return in.skip("ISO");
    }

    @Override
    public String toString() {
        return "ChronologyId()";
    }
}

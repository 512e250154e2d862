package java.util.zip;

/** The signatures and lengths of an archive's records, and the offsets of their fields. */
interface ZipConstants {
    int CENATT = 36;
    int CENATX = 38;
    int CENCOM = 32;
    int CENCRC = 16;
    int CENDSK = 34;
    int CENEXT = 30;
    int CENFLG = 8;
    int CENHDR = 46;
    int CENHOW = 10;
    int CENLEN = 24;
    int CENNAM = 28;
    int CENOFF = 42;
    long CENSIG = 0x02014b50L;
    int CENSIZ = 20;
    int CENTIM = 12;
    int CENVEM = 4;
    int CENVER = 6;
    int ENDCOM = 20;
    int ENDHDR = 22;
    int ENDOFF = 16;
    long ENDSIG = 0x06054b50L;
    int ENDSIZ = 12;
    int ENDSUB = 8;
    int ENDTOT = 10;
    int EXTCRC = 4;
    int EXTHDR = 16;
    int EXTLEN = 12;
    long EXTSIG = 0x08074b50L;
    int EXTSIZ = 8;
    int LOCCRC = 14;
    int LOCEXT = 28;
    int LOCFLG = 6;
    int LOCHDR = 30;
    int LOCHOW = 8;
    int LOCLEN = 22;
    int LOCNAM = 26;
    long LOCSIG = 0x04034b50L;
    int LOCSIZ = 18;
    int LOCTIM = 10;
    int LOCVER = 4;
}

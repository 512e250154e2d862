package mvm.text;

/** The case rules of the default locale. Only a program that sets that locale reaches any. */
public abstract class CaseRules {
    /** Null while the common rules apply. */
    public static CaseRules special;

    public abstract String lower(String text);

    public abstract String upper(String text);
}

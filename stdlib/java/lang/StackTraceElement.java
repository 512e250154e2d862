package java.lang;

import java.io.Serializable;
import mvm.Machine;

/** One call in a stack trace. */
public final class StackTraceElement implements Serializable {
    private final String className;
    private final String methodName;
    private final String fileName;
    private final int lineNumber;
    private String classLoaderName;
    private String moduleName;
    private String moduleVersion;
    /** What those three put before the class's name. */
    private String origin;

    public StackTraceElement(String className, String methodName, String fileName, int lineNumber) {
        if (className == null || methodName == null) {
            throw new NullPointerException(className == null ? "Declaring class is null" : "Method name is null");
        }
        this.className = className;
        this.methodName = methodName;
        this.fileName = fileName;
        this.lineNumber = lineNumber;
        origin = "";
    }

    public StackTraceElement(String classLoaderName, String moduleName, String moduleVersion, String className,
            String methodName, String fileName, int lineNumber) {
        this(className, methodName, fileName, lineNumber);
        this.classLoaderName = classLoaderName;
        this.moduleName = moduleName;
        this.moduleVersion = moduleVersion;
        String module = isBlank(moduleName) ? "" : moduleName + (isBlank(moduleVersion) ? "" : "@" + moduleVersion);
        String both = isBlank(classLoaderName) ? module : classLoaderName + "/" + module;
        origin = both.isEmpty() ? "" : both + "/";
    }

    private static boolean isBlank(String name) {
        return name == null || name.isEmpty();
    }

    public String getClassLoaderName() {
        return classLoaderName;
    }

    public String getModuleName() {
        return moduleName;
    }

    public String getModuleVersion() {
        return moduleVersion;
    }

    /** The calls of a backtrace, without the constructors that were making an instance of {@code thrownClass}. */
    static StackTraceElement[] of(int[] backtrace, String thrownClass) {
        StackTraceElement[] all = new StackTraceElement[backtrace == null ? 0 : backtrace.length / 2];
        int first = 0;
        boolean constructing = true;
        for (int i = 0; i < all.length; i++) {
            all[i] = parse(Machine.describeFrame(backtrace[2 * i], backtrace[2 * i + 1]));
            constructing &= all[i].methodName.equals("<init>");
            if (constructing && all[i].className.equals(thrownClass)) {
                first = i + 1;
            }
        }
        StackTraceElement[] rest = new StackTraceElement[all.length - first];
        System.arraycopy(all, first, rest, 0, rest.length);
        return rest;
    }

    private static StackTraceElement parse(String frame) {
        int functionEnd = frame.indexOf('\t', 0);
        int fileEnd = frame.indexOf('\t', functionEnd + 1);
        int parameters = frame.lastIndexOf('(', functionEnd);
        int nameEnd = parameters < 0 ? functionEnd : parameters;
        int dot = frame.lastIndexOf('.', nameEnd);
        int folder = frame.lastIndexOf('/', fileEnd);
        int line = 0;
        for (int i = fileEnd + 1; frame.charAt(i) != '\t'; i++) {
            line = 10 * line + frame.charAt(i) - '0';
        }
        String file = frame.substring((folder > functionEnd ? folder : functionEnd) + 1, fileEnd);
        String owner = dot < 0 ? "" : frame.substring(0, dot);
        return new StackTraceElement(owner, frame.substring(dot + 1, nameEnd), file, line);
    }

    public String getClassName() {
        return className;
    }

    public String getMethodName() {
        return methodName;
    }

    public String getFileName() {
        return fileName;
    }

    public int getLineNumber() {
        return lineNumber;
    }

    public boolean isNativeMethod() {
        return lineNumber == -2;
    }

    boolean isSame(StackTraceElement other) {
        return toString().equals(other.toString());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StackTraceElement && isSame((StackTraceElement) other)
                && lineNumber == ((StackTraceElement) other).lineNumber;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * className.hashCode() + methodName.hashCode()) + lineNumber;
    }

    @Override
    public String toString() {
        String place = lineNumber == -2 ? "Native Method" : fileName == null ? "Unknown Source" : fileName;
        if (fileName != null && lineNumber >= 0) {
            place = place.concat(":").concat(String.valueOf(lineNumber));
        }
        // A function of another language is in no class.
        String name = className.isEmpty() ? methodName : className.concat(".").concat(methodName);
        return origin.concat(name).concat("(").concat(place).concat(")");
    }
}

package mvm.file;

import java.io.IOException;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import mvm.Text;

/** The attributes that every file system has, by name. */
public final class BasicNames {
    static final String ALL = "lastAccessTime,lastModifiedTime,size,creationTime,isSymbolicLink,isRegularFile,fileKey,"
            + "isOther,isDirectory";

    private BasicNames() {}

    /** Both are names between commas, and a star stands for all that are known. */
    static List<String> chosen(String wanted, String known) {
        List<String> names = List.of(Text.split(wanted, ','));
        List<String> all = List.of(Text.split(known, ','));
        for (String name : names) {
            if (!name.equals("*") && !all.contains(name)) {
                throw new IllegalArgumentException("'" + name + "' not recognized");
            }
        }
        return names.contains("*") ? all : names;
    }

    static Object read(String name, BasicFileAttributes file) {
        return switch (name) {
            case "lastAccessTime" -> file.lastAccessTime();
            case "lastModifiedTime" -> file.lastModifiedTime();
            case "creationTime" -> file.creationTime();
            case "size" -> file.size();
            case "isSymbolicLink" -> file.isSymbolicLink();
            case "isRegularFile" -> file.isRegularFile();
            case "isDirectory" -> file.isDirectory();
            case "isOther" -> file.isOther();
            default -> file.fileKey();
        };
    }

    static void write(String name, Object value, BasicFileAttributeView view) throws IOException {
        switch (name) {
            case "lastModifiedTime" -> view.setTimes((FileTime) value, null, null);
            case "lastAccessTime" -> view.setTimes(null, (FileTime) value, null);
            case "creationTime" -> view.setTimes(null, null, (FileTime) value);
            default -> throw new IllegalArgumentException("'" + view.name() + ":" + name + "' not recognized");
        }
    }
}

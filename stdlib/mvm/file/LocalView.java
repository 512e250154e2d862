package mvm.file;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import mvm.Disk;
import mvm.Text;
import mvm.io.FileStatus;

/** Reads and changes the attributes of one of the machine's own files. Its name limits those that can be named. */
final class LocalView implements PosixFileAttributeView {
    private static final String POSIX = BasicNames.ALL + ",owner,permissions,group";
    private static final String UNIX = POSIX + ",mode,ino,dev,rdev,nlink,uid,gid,ctime";

    private final LocalPath path;
    private final String name;
    private final boolean followsLinks;

    LocalView(Path path, String name, LinkOption[] options) {
        this.path = LocalPath.from(path);
        this.name = name;
        followsLinks = LocalPath.followsLinks(options);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public LocalAttributes readAttributes() throws IOException {
        return new LocalAttributes(path.status(followsLinks));
    }

    /** The system does not let the time of creation be set. */
    @Override
    public void setTimes(FileTime modified, FileTime accessed, FileTime created) throws IOException {
        long[] times = {0, Disk.UNCHANGED, 0, Disk.UNCHANGED};
        if (accessed != null) {
            times[0] = accessed.seconds();
            times[1] = accessed.nanos();
        }
        if (modified != null) {
            times[2] = modified.seconds();
            times[3] = modified.nanos();
        }
        path.check(Disk.setTimes(path.location(), times, followsLinks));
    }

    @Override
    public void setPermissions(Set<PosixFilePermission> permissions) throws IOException {
        setMode(PosixFilePermissions.toBits(permissions));
    }

    private void setMode(int mode) throws IOException {
        if (!followsLinks && path.status(false).isLink()) {
            throw new FileSystemException(path.toString(), null, "A symbolic link has no permissions of its own");
        }
        path.check(Disk.setPermissions(path.location(), mode));
    }

    @Override
    public UserPrincipal getOwner() throws IOException {
        return readAttributes().owner();
    }

    private static int idOf(UserPrincipal principal) {
        if (Objects.requireNonNull(principal) instanceof Account account) {
            return account.id;
        }
        throw new ProviderMismatchException();
    }

    private void setOwners(int user, int group) throws IOException {
        path.check(Disk.setOwner(path.location(), user, group, followsLinks));
    }

    @Override
    public void setOwner(UserPrincipal owner) throws IOException {
        if (owner instanceof Account.Group) {
            throw new IOException("'owner' parameter can't be a group");
        }
        setOwners(idOf(owner), Disk.UNCHANGED);
    }

    @Override
    public void setGroup(GroupPrincipal group) throws IOException {
        setOwners(Disk.UNCHANGED, idOf(group));
    }

    private String known() {
        return switch (name) {
            case "owner" -> "owner";
            case "basic" -> BasicNames.ALL;
            case "posix" -> POSIX;
            default -> UNIX;
        };
    }

    Map<String, Object> read(String list) throws IOException {
        List<String> wanted = BasicNames.chosen(list, known());
        LocalAttributes attributes = readAttributes();
        Map<String, Object> values = new HashMap<>();
        for (String attribute : wanted) {
            values.put(attribute, valueOf(attribute, attributes));
        }
        return Collections.unmodifiableMap(values);
    }

    private static Object valueOf(String attribute, LocalAttributes file) {
        return switch (attribute) {
            case "ctime" -> file.time(FileStatus.CHANGED);
            case "owner" -> file.owner();
            case "group" -> file.group();
            case "permissions" -> file.permissions();
            case "mode" -> (int) file.status.get(FileStatus.MODE);
            case "ino" -> file.status.get(FileStatus.INODE);
            case "dev" -> file.status.get(FileStatus.DEVICE);
            case "rdev" -> file.status.get(FileStatus.SPECIAL_DEVICE);
            case "nlink" -> (int) file.status.get(FileStatus.LINKS);
            case "uid" -> (int) file.status.get(FileStatus.USER);
            case "gid" -> (int) file.status.get(FileStatus.GROUP);
            default -> BasicNames.read(attribute, file);
        };
    }

    void set(String attribute, Object value) throws IOException {
        if (!List.of(Text.split(known(), ',')).contains(attribute)) {
            throw new IllegalArgumentException("'" + name + ":" + attribute + "' not recognized");
        }
        switch (attribute) {
            case "owner" -> setOwner((UserPrincipal) value);
            case "group" -> setGroup((GroupPrincipal) value);
            case "permissions" -> setPermissions((Set<PosixFilePermission>) value);
            case "mode" -> setMode((Integer) value);
            case "uid" -> setOwners((Integer) value, Disk.UNCHANGED);
            case "gid" -> setOwners(Disk.UNCHANGED, (Integer) value);
            default -> BasicNames.write(attribute, value, this);
        }
    }
}

package mvm.zipfs;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.ReadOnlyFileSystemException;
import java.nio.file.StandardCopyOption;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import mvm.Disk;

/** A zip file as a file system. Changes are kept in the heap, and replace the file in one step when it is closed. */
final class Archive extends FileSystem {
    final Path file;
    final List<MemberChannel> writers = new ArrayList<>();
    private final Charset charset;
    private final boolean compresses;
    private final boolean isReadOnly;
    private final ZipFile original;
    /** By absolute path, in the order of the file. */
    private final Map<String, Member> members = new LinkedHashMap<>();
    private boolean isChanged;
    private boolean isOpen = true;

    Archive(Path file, Map<String, ?> settings) throws IOException {
        this.file = file;
        charset = Charset.forName(settings.get("encoding") instanceof String name ? name : "UTF-8");
        compresses = !isOn(settings, "noCompression")
                && !"STORED".equalsIgnoreCase(String.valueOf(settings.get("compressionMethod")));
        if (isOn(settings, "create") && Files.notExists(file)) {
            new ZipOutputStream(Files.newOutputStream(file)).close();
        }
        original = new ZipFile(file.toRealPath().toFile(), charset);
        isReadOnly = !Files.isWritable(file);
        try {
            directoryAt("/");
            for (ZipEntry entry : Collections.list(original.entries())) {
                Path path = Path.of("/", entry.getName());
                if (!path.equals(path.normalize())) {
                    throw new ZipException("An entry's name has a '.' or '..' element: " + entry.getName());
                }
                add(path.toString(), new Member(entry));
            }
        } catch (IOException | RuntimeException e) {
            original.close();
            throw e;
        }
    }

    private static boolean isOn(Map<String, ?> settings, String name) {
        return "true".equals(String.valueOf(settings.get(name)));
    }

    private static Member emptyMember(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(System.currentTimeMillis());
        Member member = new Member(entry);
        member.content = new byte[0];
        return member;
    }

    private Member directoryAt(String key) throws IOException {
        if (!members.containsKey(key)) {
            Member directory = emptyMember(key.substring(1) + "/");
            directory.isImplied = true;
            add(key, directory);
        }
        return members.get(key);
    }

    private void add(String key, Member member) throws IOException {
        Member replaced = members.put(key, member);
        Member parent = key.equals("/") ? null : directoryAt(Disk.parent(key));
        if (parent != null && parent.children == null
                || replaced != null && replaced.entry.isDirectory() != member.entry.isDirectory()) {
            throw new ZipException("A name is both a file's and a directory's: " + key);
        }
        if (replaced != null && replaced.children != null) {
            member.children.addAll(replaced.children);
        }
        if (parent != null) {
            parent.children.add(nameIn(key));
        }
    }

    private static String nameIn(String key) {
        return key.substring(key.lastIndexOf('/') + 1);
    }

    /** Null if there is none. */
    Member find(String key) {
        if (!isOpen) {
            throw new ClosedFileSystemException();
        }
        return members.get(key);
    }

    void beginChange() {
        if (isReadOnly) {
            throw new ReadOnlyFileSystemException();
        }
        isChanged = true;
    }

    Member create(String key, boolean isDirectory) throws IOException {
        if (find(key) != null) {
            throw new FileAlreadyExistsException(key);
        }
        Member parent = find(Disk.parent(key));
        if (parent == null || parent.children == null) {
            throw new NoSuchFileException(Disk.parent(key));
        }
        // Found out now, since at the close it would cost all other changes.
        if (!charset.newEncoder().canEncode(key)) {
            throw new FileSystemException(key, null, "the name cannot be written in " + charset);
        }
        beginChange();
        Member member = emptyMember(key.substring(1) + (isDirectory ? "/" : ""));
        member.entry.setMethod(compresses && !isDirectory ? ZipEntry.DEFLATED : ZipEntry.STORED);
        add(key, member);
        return member;
    }

    void delete(String key, Member member) throws IOException {
        if (key.equals("/")) {
            throw new FileSystemException(key, null, "the root cannot be deleted");
        }
        if (member.children != null && !member.children.isEmpty()) {
            throw new DirectoryNotEmptyException(key);
        }
        beginChange();
        members.remove(key);
        members.get(Disk.parent(key)).children.remove(nameIn(key));
    }

    InputStream read(Member member) throws IOException {
        return member.content == null ? original.getInputStream(member.entry)
                : new ByteArrayInputStream(member.content);
    }

    @Override
    public void close() throws IOException {
        if (!isOpen) {
            return;
        }
        for (MemberChannel writer : new ArrayList<>(writers)) {
            writer.close();
        }
        isOpen = false;
        ArchiveProvider.INSTANCE.forget(this);
        try (original) {
            if (isChanged) {
                replaceFile();
            }
        }
    }

    private void replaceFile() throws IOException {
        Path target = file.toRealPath();
        Path draft = Files.createTempFile(target.getParent(), "zipfs", null);
        try {
            writeTo(Files.newOutputStream(draft));
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void writeTo(OutputStream sink) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(sink), charset)) {
            out.setComment(original.getComment());
            for (Member member : members.values()) {
                if (!member.isImplied) {
                    out.putNextEntry(headerOf(member));
                    try (InputStream in = read(member)) {
                        in.transferTo(out);
                    }
                }
            }
        }
    }

    private static ZipEntry headerOf(Member member) {
        ZipEntry header = new ZipEntry(member.entry);
        if (member.content != null) {
            CRC32 checksum = new CRC32();
            checksum.update(member.content);
            header.setCrc(checksum.getValue());
            header.setSize(member.content.length);
        }
        header.setCompressedSize(-1);
        return header;
    }

    @Override
    public FileSystemProvider provider() {
        return ArchiveProvider.INSTANCE;
    }

    @Override
    public boolean isOpen() {
        return isOpen;
    }

    @Override
    public boolean isReadOnly() {
        return isReadOnly;
    }

    @Override
    public String getSeparator() {
        return "/";
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        return List.of(getPath("/"));
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        return List.of();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return Set.of("basic");
    }

    @Override
    public Path getPath(String first, String... more) {
        return new ArchivePath(this, Path.of(Path.of(first, more).toString().replace('\\', '/')));
    }

    @Override
    public PathMatcher getPathMatcher(String syntaxAndPattern) {
        return FileSystems.getDefault().getPathMatcher(syntaxAndPattern);
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() {
        throw new UnsupportedOperationException();
    }

    @Override
    public String toString() {
        return file.toString();
    }
}

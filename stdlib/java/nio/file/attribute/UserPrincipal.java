package java.nio.file.attribute;

import java.security.Principal;

/** A user, who may own files. */
public interface UserPrincipal extends Principal {}

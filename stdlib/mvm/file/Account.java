package mvm.file;

import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import mvm.Disk;

/** A user of the system. */
class Account implements UserPrincipal {
    final int id;

    Account(int id) {
        this.id = id;
    }

    /** A number stands for itself, unless it is someone's name. */
    static int idOf(String name, boolean isGroup) throws UserPrincipalNotFoundException {
        long id = Disk.accountId(name, isGroup);
        try {
            return id >= 0 ? (int) id : Integer.parseInt(name);
        } catch (NumberFormatException e) {
            throw new UserPrincipalNotFoundException(name);
        }
    }

    @Override
    public String getName() {
        String name = Disk.accountName(id, this instanceof Group);
        return name != null ? name : String.valueOf(id);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Account account && id == account.id
                && account instanceof Group == this instanceof Group;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return getName();
    }

    static final class Group extends Account implements GroupPrincipal {
        Group(int id) {
            super(id);
        }
    }
}

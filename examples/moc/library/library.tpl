@# One schema, and a C++ header for each class.
@{open schema.sql
@{  foreach c in ALL_CLASSES
@{    if ! is-a Interface
@>      set table = @(:snake-case @(Name))s
-- @(doc)
CREATE TABLE @(table) (
@{      foreach p in inherited-properties properties
    @(:snake-case @(Name))@(:fill 18)@(Type.sql)@\
@(:if ! exists optional :then  NOT NULL)@\
@(:if exists constraint :then  @(constraint))@\
@(:if exists references :then  REFERENCES @(references.Class.table))@\
@(:if ! last p :then ,)
@}
);
@}
@}
@}

@{foreach c in ALL_CLASSES
@{  if exists table
@{    open include/@(:snake-case @(Name)).h
// Generated from @(Filename):@(Lineno).
#pragma once
#include <optional>
@{      foreach p in inherited-properties properties
@{        if ! exists file::has-@(Type.Name)
@>          set file::has-@(Type.Name) = 1
#include @(Type.Header)
@}
@}

namespace @(namespace) {

/// @(doc)
struct @(Name) {
@{      foreach p in inherited-properties properties
    @(:if exists optional :then std::optional<@(Type.cxx)>:else @(Type.cxx)) @(Name);
@}
@{      foreach m in methods

    @(ReturnType) @(Name)(@(:format-list : suffix-sep=',' :foreach a in in-arguments : const @(Type.cxx)& @(Name)));
@}
};

}
@}
@}
@}

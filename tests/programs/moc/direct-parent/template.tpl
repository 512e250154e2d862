@{open o.txt
@{foreach c in ALL_CLASSES
@(Name) @(:if exists parents.A :then yes:else no)
@}
@}

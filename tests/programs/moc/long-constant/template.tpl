@{open o.txt
@{foreach k in ALL_CONSTANTS
@(Name)=@(Value)
@}
@}

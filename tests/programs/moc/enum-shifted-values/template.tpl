@{open o.h
@{foreach t in ALL_TYPES
@{if @(IsEnum)
@{foreach e in enumentries
#define @(Name) @(CalculatedValue)
@}
@}
@}
@}

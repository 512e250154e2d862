@# Programs as models: an outline of three source files.
@{open outline.txt
@{  foreach c in ALL_CLASSES ALL_TYPES
@{    if ! string-equal "@(Filename)" "-builtin-"
@(Name) (@(Filename):@(Lineno))@(:if exists Table :then , stored in @(Table))
@{      if @(IsClass)
@{        foreach p in parents
    is a @(Name)
@}
@{        foreach m in methods
    @(ReturnType) @(Name)(@(:format-list ::foreach a in in-arguments : @(Type.TypeString)))@\
@(:format-list ::foreach e in error-arguments : !@(Name))
@}
@}
@{      if @(IsAggregate)
@{        foreach p in properties
    @(:? Column.name, @(Name)): @(Type.TypeString)@(:if exists ArrayLength :then [@(ArrayLength)])@\
@(:if @(IsStatic) :then , static)@(:if exists Indexed :then , indexed)
@}
@|      else if @(IsEnum)
@{        foreach e in enumentries
    @(Name) = @(CalculatedValue)
@}
@}
@}
@}
@{  foreach k in ALL_CONSTANTS
constant @(Name) = @(Value)
@}
@}

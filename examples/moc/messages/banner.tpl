@# The first line of a generated file, as a comment between two marks.
@{define banner before after
@(before) Generated from @(MODULE).moc. Do not edit.@(after)
@}

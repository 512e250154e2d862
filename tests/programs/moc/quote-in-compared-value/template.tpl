@{open o
@{foreach c in ALL_CLASSES
@(:if string-equal "@(doc)" x :then same:else other)
@}
@}

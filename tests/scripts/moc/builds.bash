# Checks a build file of docs/moc-builds.md, given `build`, which runs it, and `$out`, the folder that it writes to.
# `mvm` on the PATH notes each model that it is run for.

prepare() {
    mkdir bin
    printf '#!/bin/bash\nbasename "${@: -1}" >> "%s/ran"\nexec "%s" "$@"\n' "$PWD" "$1" > bin/mvm
    chmod +x bin/mvm
    PATH=$PWD/bin:$PATH
    sed -n "/^\`\`\`$2\$/,/^\`\`\`\$/{/^\`\`\`/!p;}" "$(dirname "${BASH_SOURCE[0]}")/../../../docs/moc-builds.md" > "$3"
    echo 'class Order {};' > 'order base.moh'
    printf '#include "order base.moh"\n' > orders.moc
    echo 'class User {};' > users.moc
    printf '@{open @(MODULE).h\n@> include line.tpl\n@}\n' > ids.tpl
    printf '@{foreach c in ALL_CLASSES\n@(Name) @(:g ids @(Name))\n@}\n' > line.tpl
}

# One build runs Moc for exactly these models, and the next for none.
expect_runs() {
    : > ran
    build > log 2>&1 || { cat log; exit 1; }
    [ "$(sort ran | xargs)" = "$*" ] || { echo "expected runs for '$*', found '$(xargs < ran)'"; exit 1; }
    [ $# = 0 ] || expect_runs
    # A file that is changed next must be newer than the build, however coarse the file system's clock.
    touch built
    until touch now && [ now -nt built ]; do sleep 0.01; done
}

check_build() {
    expect_runs orders.moc users.moc
    [ "$(cut -d' ' -f2 $out/orders.h $out/users.h | sort | xargs)" = '10 11' ] || exit 1
    touch users.moc
    expect_runs users.moc
    echo 'class Refund {};' >> 'order base.moh'
    expect_runs orders.moc
    grep -q 'Refund 12' $out/orders.h || exit 1
    mv 'order base.moh' base.moh && printf '#include "base.moh"\n' > orders.moc
    expect_runs orders.moc
    touch line.tpl
    expect_runs orders.moc users.moc
    sed 's/ 12$/ 99/' ids.log > edited && mv edited ids.log
    expect_runs orders.moc users.moc
    grep -q 'Refund 99' $out/orders.h
}

# Wherever a run is killed, each file is whole or as it was, no output is ahead of the log, and the next run succeeds.
strace -o /dev/null true 2>/dev/null || { echo 'strace is missing or not allowed'; exit 77; }
echo 'class B {};' > m.moc
printf '@{open new\n@(:g s a)\n@}\n@{open old\nafter\n@}\n' > moc.tpl
for call in write '?rename,?renameat,?renameat2,?linkat'; do
    for count in 1 2 3; do
        rm -rf out moc.log && mkdir out && echo before > out/old
        (strace -f -o /dev/null -e trace=$call -e inject=$call:signal=KILL:when=$count "$1" moc -o out m.moc; :) 2>/dev/null
        [ ! -e out/new ] || { [ "$(cat out/new)" = 10 ] && grep -q '"a" 10' moc.log; } || exit 1
        [ ! -e moc.log ] || [ "$(tail -1 moc.log)" = end ] || exit 1
        grep -qx 'before\|after' out/old || exit 1
        "$1" moc -o out m.moc && [ "$(cat out/new out/old)" = $'10\nafter' ] && [ ! -e .moc.log.lock ] || exit 1
    done
done

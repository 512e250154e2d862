# Runs that share a log take turns, even while the log's folder is yet to be made.
set -e
printf '@{open @(MODULE).h\n@{foreach c in ALL_CLASSES\n@(:g ids @(Name))\n@}\n@}\n' > moc.tpl
for i in 1 2 3 4 5 6 7 8; do seq -f "class M${i}_%g {};" 500 > m$i.moc; done
for i in 1 2 3 4 5 6 7 8; do "$1" moc -S state/ids.log m$i.moc & done
wait
[ "$(cat m?.h | sort -u | wc -l)" = 4000 ]
[ "$(grep -c '"M' state/ids.log)" = 4000 ]
[ "$(ls -A state)" = ids.log ]

# A run that cannot take its turn at the log stops before it gives out a number.
set -e
printf '@{open ids.h\n@(:g ids first)\n@}\n' > moc.tpl
echo 'class A {};' > m.moc
ln -s .ids.log.lock .ids.log.lock
status=0
"$1" moc -S ids.log m.moc 2> errors || status=$?
[ $status = 2 ]
grep -q 'cannot lock ids.log' errors
[ ! -e ids.h ]
[ ! -e ids.log ]

rm .ids.log.lock
"$1" moc -S ids.log m.moc
[ "$(cat ids.h)" = 10 ]

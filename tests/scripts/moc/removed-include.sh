# Make survives the renaming of a file that the depfile names.
command -v make >/dev/null || { echo 'there is no make'; exit 77; }
set -e
echo 'type T;' > old.moh
printf '#include "old.moh"\nclass A {};\n' > m.moc
printf '@{open a.h\nx\n@}\n' > moc.tpl
printf 'gen/a.h: m.moc\n\t"%s" moc -o gen --depfile a.d m.moc\n-include a.d\n' "$1" > Makefile
make -s
mv old.moh new.moh
printf '#include "new.moh"\nclass A {};\n' > m.moc
make -s
grep -q new.moh a.d

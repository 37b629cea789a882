# Certifies every driver with a planted bug, and every conforming one, with default settings under ten seeds.
# It prints the tables of docs/certify.md.
jar=$root/suite/cli/target/launcher/panelcert.jar
tests=$root/suite/properties/src/test/java
mkdir "$scratch/bugs"
"${java}c" -encoding UTF-8 -proc:none -d "$scratch/bugs" -cp "$jar" -sourcepath "$tests" \
    "$tests/dev/panelcert/kit/BugTable.java" || die "the drivers did not compile"
if "$java" -Dfile.encoding=UTF-8 -cp "$jar:$scratch/bugs" dev.panelcert.kit.BugTable 10; then
    echo "planted bugs: every one caught and minimal under every seed, and no false alarm: met"
else
    echo "planted bugs: MISSED"
    missed=1
fi

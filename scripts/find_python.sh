#!/bin/sh
# Print the first Python on the PATH that ustune supports.
for python in python3 python3.13 python3.12 python3.11 python; do
    if "$python" -c 'import sys; sys.exit(not (3, 11) <= sys.version_info < (3, 14))' 2>/dev/null
    then
        echo "$python"
        exit
    fi
done

. QSWCH$(n) gives 1 if jump switch n is on, and otherwise 0.
          AXR$
$(1)
QSWCH$*   LA    A1,*0,X11
          LA,U  A0,1
          EX    TESTS-1,A1
          LA,U  A0,0
ON        J     2,X11
TESTS
I         DO    15 , JK I,ON
          END

. The stack, for procedures that have frames. The linker gives the common block
. STACK$ all the storage that the program leaves.
. FRAME$ puts in X10 a frame whose top is the bottom of the stack. A frame must
. end below the address in LIMIT$, or else its procedure calls DEEP$.
          AXR$
STACK$    INFO  4 2
SPARE     EQU   80                  . values are stored before the limit is tried
$(1)
FRAME$*   LMJ   A3,ROOM$
          ANA,U A0,SPARE
          SA    A0,LIMIT$
          LX,U  X10,FIRST
          J     0,X11
DEEP$*    LA,U  A0,CAUSE
          J     FAULA$
CAUSE     'THE STACK IS FULL: THE RECURSION IS TOO DEEP FOR STORAGE'
          +     0
$(0)
LIMIT$*   RES   1
FIRST     +     0
          +     BOTTOM
$(2)
BOTTOM    RES   2*SPARE
          END

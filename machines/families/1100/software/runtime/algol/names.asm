. Parameters called by name. Each routine is called as a procedure with a frame
. is, with a descriptor in A0. languages/algol/runtime.ts has its form.
. AGET$ gives the actual's value. AGETI$ and AGETR$ make that integer or real.
. APLAC$ gives its address.
          AXR$
KIND      EQU   0                   . the words of a shape
TYPE      EQU   1
START     EQU   2
VARIAB    EQU   1                   . kinds
ELEMEN    EQU   3
INTEGR    EQU   1                   . types
REAL      EQU   2
TOP       EQU   1                   . the words of a frame
SHAPE     EQU   2
WANTED    EQU   3
$(1)
APLAC$*   LA    A2,KIND,A0
          LA    A1,START,A0
          SSL   A0,18
          TNE,U A2,VARIAB
          J     0,X11
          TNE,U A2,ELEMEN
          J     0,A1
          LA,U  A0,CAUSE
          J     FAULA$
CAUSE     'A PARAMETER IS ASSIGNED TO, BUT WHAT WAS GIVEN FOR IT IS NO '
          'VARIABLE'
          +     0
AGET$*    LA    A3,TYPE,A0
          J     GET
AGETR$*   LA,U  A3,REAL
          J     GET
AGETI$*   LA,U  A3,INTEGR
GET       LA,U  A2,0,A0             . A2 has the shape, and A3 the type wanted
          SSL   A0,18
          LA    A4,KIND,A2
          TLE,U A4,ELEMEN
          J     FETCH
          TE,U  A4,ELEMEN
          TE    A3,TYPE,A2
          J     FRAMED
          LA    A1,START,A2
          J     0,A1
WORKED    LA    A4,KIND,A2
          TNE,U A4,ELEMEN
FETCH     LA    A0,0,A0
          TNE   A3,TYPE,A2
          J     0,X11
          TNE,U A3,INTEGR
          J     AROUN$
          LA    A1,A0
          LA,U  A0,0200+27
          LCF   A0,A1
          LA    A0,A1
          J     0,X11
. With more to do after the actual's routine, this needs a frame of its own. It
. is laid out as walk-back.ts expects of a compiled procedure.
FRAMED    LA    A1,TOP,X10
          SX,H1 X10,0,A1
          SX,H2 X11,0,A1
          SA    A2,SHAPE,A1
          LX    X10,A1
          SA    A3,WANTED,X10
          AA,U  A1,WANTED+1
          SA    A1,TOP,X10
          LA    A1,START,A2
          LMJ   X11,0,A1
          LA    A2,SHAPE,X10
          LA    A3,WANTED,X10
          LX,H2 X11,0,X10
          LX,H1 X10,0,X10
          J     WORKED
          +     0777700,0123456
          +     FRAMED,X10
          'AGET$       '
          +     0
          +     0
          END

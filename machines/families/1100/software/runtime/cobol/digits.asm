. Between integers and digits in storage. Each loop is written out for the six
. characters of a word, and entered at the sixth in A1 of the word at A2.
          AXR$
. Finds the character that is so many past the start of the field at A3.
FIELD*    PROC
          LA,U  A0,0
          AA    A1,1,A3
          DI,U  A0,6
          AA    A0,0,A3
          LA    A2,A0
          END
. Finds the character at the place in argument 0.
PLACE*    PROC
          LA,U  A0,0
          LA    A1,*0,X11
          DI,U  A0,6
          LA    A2,A0
          END
TAKE*     PROC
          LA,TAKE(1,1) A1,0,A2
          MSI,U A0,10
          AA    A0,VALUES,A1
          JN    A0,0,A3
          JGD   A5,$+2
          J     2,X11
          END
GIVE*     PROC
          LA    A1,A0
          LA,U  A0,0
          DI,U  A0,10
          AA,U  A1,060
          SA,GIVE(1,1) A1,0,A2
          JGD   A5,$+2
          J     3,X11
          END
LEADIN    EQU   2                   . the last coding that is all digits
BAD       EQU   -0200000000000
$(1)
. QINT$(field) gives a field's digits as an integer. It leaves all but the
. plainest to QWIDE$.
QINT$*    LA,U  A3,*0,X11
          ANA,U A3,3
          LA    A0,3,A3
          LA    A5,2,A3
          TG,U  A0,LEADIN+1
          J     QWIDE$
          TG,U  A5,11
          J     QWIDE$
          TP    5,A3
          J     QWIDE$
          LA,U  A1,0
          FIELD
          LA,U  A3,QWIDE$
          J     READ
. QDIGS$(place, count) gives the value of up to ten digits, in which a blank is
. a zero, or -1 if there is any other character.
QDIGS$*   PLACE
          LA    A5,*1,X11
          AX,U  X11,1
          LA,U  A3,NONE
READ      LA,U  A0,0
          JGD   A5,*TAKERS,A1
          J     2,X11
NONE      LNA,U A0,1
          J     2,X11
TAKING
I         DO    6 , TAKE S1+1-I
          AA,U  A2,1
          J     TAKING
. QSET$(field, value) makes an integer the digits of a field. It leaves signs
. and binary fields to QSIGN$.
QSET$*    LA,U  A3,*0,X11
          ANA,U A3,3
          LA    A4,*1,X11
          LA    A0,3,A3
          JN    A4,QSIGN$
          TG,U  A0,LEADIN+1
          J     QSIGN$
          LA    A5,2,A3
          LA    A1,A5
          FIELD
          J     WRITE
. QDIGW$(end, count, value) writes the last digits of a value in front of a
. place.
QDIGW$*   PLACE
          LA    A5,*1,X11
          LA    A4,*2,X11
          AX,U  X11,1
WRITE     LA    A0,A4
          JGD   A5,*GIVERS,A1
          J     3,X11
GIVING    ANA,U A2,1
I         DO    6 , GIVE S6-1+I
          J     GIVING
TAKERS
I         DO    6 , +TAKING+6*(I-1)
GIVERS    +     GIVING
I         DO    5 , +GIVING+1+7*(6-I)
VALUES
          DO    5 , +BAD
          +     0
          DO    42 , +BAD
I         DO    10 , +I-1
          DO    6 , +BAD
          END
